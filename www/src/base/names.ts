/** What a file's name tells, and how it is shown. */

interface Named {
  name: string;
}

/** The right-to-left scripts begin with Hebrew. */
const MAY_RUN_LEFTWARDS = /[\u0590-\uffff]/;

/** Without its ending. */
export function stem(name: string): string {
  return name.replace(/\.\w+$/, "");
}

export function isInput({ name }: Named): boolean {
  return /\.in$/i.test(name);
}

/** Whether it is named as the jury's answer. */
export function isJurys({ name }: Named): boolean {
  return /\.(ans|a|sol|expected)$|answer|expected/i.test(name);
}

/** An output may be the jury's or a program's. */
export function isOutput(file: Named): boolean {
  return !isInput(file) && (isJurys(file) || /\.out$|output/i.test(file.name));
}

/** Whether two files belong to one test, like 5.in and 5.ans, or input5.txt and output5.txt. */
export function areNamesakes(...names: string[]): boolean {
  const [first, second] = names.map((name) =>
    stem(name.toLowerCase()).replace(/input|output|answer|expected/g, ""),
  );
  return first === second;
}

/** Keeps a name from turning the words round it about, by marks of direction or by right-to-left letters. */
export function isolated(name: string): string {
  const plain = name.replace(/\p{Bidi_Control}/gu, "");
  return MAY_RUN_LEFTWARDS.test(plain) ? `\u2066${plain}\u2069` : plain;
}

/** Like `isolated`, for a text whose numbers must stay in their order after right-to-left words too. */
export function inOrder(text: string): string {
  const plain = isolated(text);
  return MAY_RUN_LEFTWARDS.test(plain) ? plain.replace(/\d+/g, "\u200e$&") : plain;
}

export function quoted(name: string): string {
  return `“${isolated(name)}”`;
}
