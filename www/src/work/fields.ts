/**
 * Everything that is saved or linked, each declared once. Its type, its default, its check and its key follow
 * from its line here. `docs/formats.md` gives the formats.
 */

export const RIVALS = ["none", "straight", "start", "plan"] as const;

/** What can stand beside the picture. The table is that of How to solve it. */
export const PANELS = ["itinerary", "table", "compare", "check", "export"] as const;
export type Panel = (typeof PANELS)[number];

export interface TextFile {
  name: string;
  text: string;
}

const isText = (value: unknown): value is string => typeof value === "string";
const isFlag = (value: unknown): value is boolean => typeof value === "boolean";
const isWhole = (value: unknown): value is number => Number.isSafeInteger(value);
const isNatural = (value: unknown): value is number => isWhole(value) && value >= 0;
const isAmong =
  <Name>(names: readonly Name[]) =>
  (value: unknown): value is Name =>
    names.includes(value as Name);
const areFiles = (value: unknown): value is TextFile[] =>
  Array.isArray(value) && value.every((file) => isText(file?.name) && isText(file?.text));
const areTexts = (value: unknown): value is Record<string, string> =>
  typeof value === "object" && Object.values(Object(value)).every(isText);

/** An input's text, and all that belongs with it. Any change makes a new version of it, unless that is incidental. */
export const WORK = {
  input: field(isText, "", "linked"),
  /** What is drawn beside the best route. */
  rival: field(isAmong(RIVALS), "none", "linked", "incidental"),
  plan: field(isText, "", "linked"),
  /** The user's own number as it was typed. */
  claim: field(isText, undefined, "linked"),
  /** For each number that is checked, the fingerprint of the problem that it came for. */
  cameFor: field(areTexts, undefined, "linked", "incidental"),
  /** The file that the input came from, and the .ans and .out files that came with it. */
  name: field(isText, undefined),
  outputs: field(areFiles, undefined),
  /** Whether the text has been changed since it came under that name. */
  isEdited: field(isFlag, undefined, "incidental"),
  /** The fragment of the link that it came from, for as long as it is as it was sent. */
  link: field(isText, undefined, "incidental"),
  /** The size of a file that was too large to open. */
  unreadBytes: field(isWhole, undefined, "incidental"),
};

/** How a user likes to see any work. Undo leaves these alone, and the picture gets them with its view. */
export const PREFERENCES = {
  chances: field(isFlag, false, "linked"),
};

/** How the work is being looked at. `d` is given only where it is not the input's. */
export const VIEW = {
  d: field(isNatural, undefined, "linked"),
  from: field(isWhole, undefined, "linked"),
  until: field(isWhole, undefined, "linked"),
  /** The position of the chosen shelter. */
  shelter: field(isNatural, undefined, "linked"),
  panel: field(isAmong(PANELS), undefined, "linked"),
  /** How much of How to solve it is open. `ranges` is with its spoiler. */
  lesson: field(isAmong(["closed", "recurrence", "ranges"] as const), undefined, "linked"),
  framing: field(isAmong(["opening", "whole", "range"] as const), undefined),
  rover: field(isNatural, undefined),
};

export type Work = Values<typeof WORK>;
export type Preferences = Values<typeof PREFERENCES>;
export type SavedView = Values<typeof VIEW>;

interface Field<Value> {
  accepts(value: unknown): boolean;
  initial: Value;
  isLinked: boolean;
  isIncidental: boolean;
}

type Table = Record<string, Field<unknown>>;
type Values<Fields extends Table> = { readonly [Key in keyof Fields]: Fields[Key]["initial"] };

function field<Value, Initial extends Value | undefined>(
  accepts: (value: unknown) => value is Value,
  initial: Initial,
  ...traits: ("linked" | "incidental")[]
): Field<Value | Initial> {
  return {
    accepts,
    initial,
    isLinked: traits.includes("linked"),
    isIncidental: traits.includes("incidental"),
  };
}

export function defaults<Fields extends Table>(fields: Fields): Values<Fields> {
  return Object.fromEntries(Object.entries(fields).map(([key, it]) => [key, it.initial])) as Values<Fields>;
}

/** The values that go into a link, in the order of their declaration. */
export function linked<Fields extends Table>(fields: Fields, values: Values<Fields>): object {
  const keys = Object.keys(fields).filter((key) => fields[key]?.isLinked);
  return Object.fromEntries(keys.map((key) => [key, values[key]]));
}

/** Checks what was stored or linked, and fills in what an earlier release left out. */
export function checked<Fields extends Table>(fields: Fields, stored: unknown): Values<Fields> | undefined {
  const values: Record<string, unknown> = {};
  for (const [key, { accepts, initial }] of Object.entries(fields)) {
    values[key] = Object(stored)[key] ?? initial;
    if (values[key] !== initial && !accepts(values[key])) return undefined;
  }
  return values as Values<Fields>;
}
