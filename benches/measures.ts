/** What the measurements share. They run from the repository's root. */

export type Target = [measure: string, result: string, target: string, isMet: boolean];

/** How long a file took, and whether it was solved or refused. */
export type Outcome = [milliseconds: number, isSolved: boolean];

export const FAMILIES = ["random", "small-period", "always-waiting", "huge-period", "rising"];

/** Written by `native.rs`. */
export function inputPath(family: string, count: number): string {
  return `target/installed/tmp/families/${family}-${count}`;
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function median(values: number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1] ?? Number.NaN;
}

/** Keeps the least of what is measured under each name, since a busy machine only ever adds time. */
export class Fastest {
  readonly #least = new Map<string, number>();

  add(name: string, milliseconds: number): void {
    this.#least.set(name, Math.min(milliseconds, this.#least.get(name) ?? Infinity));
  }

  get(name: string): number {
    const least = this.#least.get(name);
    if (least === undefined) throw new Error(`${name} was not measured.`);
    return least;
  }
}
