/** The key that was pressed, or under another alphabet the one that a US keyboard has in its place. */
export function latinKey({ key, code, shiftKey }: KeyboardEvent): string {
  if (!/^[\p{L}\p{M}]+$/u.test(key) || /^[a-z]/i.test(key)) return key;
  const letter = /^Key(.)$/.exec(code)?.[1];
  if (letter) return shiftKey ? letter : letter.toLowerCase();
  return { Comma: ",", Period: ".", Minus: "-", Equal: "=", Digit0: "0" }[code] ?? key;
}
