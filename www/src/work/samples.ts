/** The statement's five samples. */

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
