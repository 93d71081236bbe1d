/** File names, as they are shown and compared. */

/** Without its ending. */
export function stem(name: string): string {
  return name.replace(/\.\w+$/, "");
}

/** Keeps a name from turning the words round it about, by marks of direction or by right-to-left letters. */
export function isolated(name: string): string {
  const plain = name.replace(/\p{Bidi_Control}/gu, "");
  // The right-to-left scripts begin with Hebrew.
  return /[\u0590-\uffff]/.test(plain) ? `\u2066${plain}\u2069` : plain;
}

export function quoted(name: string): string {
  return `“${isolated(name)}”`;
}
