import type { Solution } from "./solution.js";

export type { Note, Refusal, Solution, Wait } from "./solution.js";

/**
 * Reads an input, given as text or as the bytes of a file, and finds a best itinerary.
 * Throws a `Refusal` if the input cannot be read.
 */
export function solve(input: string | Uint8Array): Solution;
