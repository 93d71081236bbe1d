/** The inputs that the page can give again by itself: the statement's five samples, and generated ones. */

export const SAMPLES = [
  "18 4 5 2\n8\n15\n",
  "18 4 0 2\n8\n15\n",
  "18 10 100 2\n8\n15\n",
  "18 4 100 0\n",
  "65 20 100 3\n14\n25\n33\n",
] as const;

export function isSample(text: string): boolean {
  return SAMPLES.some((sample) => sample === text);
}

/** What a generated input was made from, if this is the name of one. */
export function recipeOf(name: string): [group: number, size: string, seed: string] | undefined {
  const [, group, size, seed] = /^group-(\d)-(small|medium|full)-(\d+)\.in$/.exec(name) ?? [];
  return size && seed ? [Number(group), size, seed] : undefined;
}
