/** The rover stands at `position` from time `from` until time `until`. */
export interface Wait {
  position: number;
  from: number;
  until: number;
}

/** Something that was assumed about the input, or a contest rule that it breaks. */
export interface Note {
  line: number | undefined;
  text: string;
  breaksRules: boolean;
}

/** What is thrown for a text that cannot be read. `message` is `reason` after its line. */
export interface Refusal extends Error {
  name: "Refusal";
  line: number | undefined;
  reason: string;
}

export interface Solution {
  /** `arrival + d × hits`. */
  damage: bigint;
  arrival: number;
  hits: number;
  waits: Wait[];
  /** An answer that came with the input. */
  expected: bigint | undefined;
  notes: Note[];
}
