/**
 * Everything that is saved or linked, each declared once. Its type, its default, its check and its key follow
 * from its line here. `docs/formats.md` gives the formats.
 */

export const RIVALS = ["none", "straight", "start", "via", "plan"] as const;

export interface TextFile {
  name: string;
  text: string;
}

const isText = (value: unknown): value is string => typeof value === "string";
const isFlag = (value: unknown): value is boolean => typeof value === "boolean";
const isWhole = (value: unknown): value is number => Number.isSafeInteger(value);
const isRival = (value: unknown): value is (typeof RIVALS)[number] => RIVALS.some((rival) => rival === value);
const areFiles = (value: unknown): value is TextFile[] =>
  Array.isArray(value) && value.every((file) => isText(file?.name) && isText(file?.text));

/** What a user puts into the page. Undo walks through it. */
export const WORK = {
  input: field(isText, "", "linked"),
  /** What is drawn beside the best route. */
  rival: field(isRival, "none", "linked", "outlasts-input"),
  plan: field(isText, "", "linked", "outlasts-input"),
  /** The shelter at which the rival `via` is sheltered from a pulse, as it was typed. */
  via: field(isText, "", "linked"),
  /** The user's own number as it was typed, which stands before one in a file or in the text. */
  claim: field(isText, undefined, "linked"),
  /** The outputs in the text, if they were there before the input was changed. */
  outdated: field(isText, undefined, "linked"),
  /** The file that the input came from, and the .ans and .out files that came with it. */
  name: field(isText, undefined),
  outputs: field(areFiles, undefined),
  /** The fragment of the link that it came from. Without one, it is the user's own. */
  link: field(isText, undefined),
  /** The size of a file that was too large to open. */
  unreadBytes: field(isWhole, undefined),
  isGenerated: field(isFlag, undefined),
};

/** How a user likes to see any work. Undo leaves these alone. */
export const PREFERENCES = {
  chances: field(isFlag, true, "linked"),
};

/** How the work is being looked at. `d` is given only where it is not the input's. */
export const VIEW = {
  d: field(isWhole, undefined, "linked"),
  from: field(isWhole, undefined, "linked"),
  until: field(isWhole, undefined, "linked"),
};

export type Work = Values<typeof WORK>;
export type Preferences = Values<typeof PREFERENCES>;
export type View = Values<typeof VIEW>;

/** Whether a field goes into links, and whether it stays when another input is brought in. */
type Trait = "linked" | "outlasts-input";

interface Field<Value> {
  accepts(value: unknown): boolean;
  initial: Value;
  traits: Trait[];
}

type Table = Record<string, Field<unknown>>;
type Values<Fields extends Table> = { readonly [Key in keyof Fields]: Fields[Key]["initial"] };

function field<Value, Initial extends Value | undefined>(
  accepts: (value: unknown) => value is Value,
  initial: Initial,
  ...traits: Trait[]
): Field<Value | Initial> {
  return { accepts, initial, traits };
}

export function defaults<Fields extends Table>(fields: Fields): Values<Fields> {
  return Object.fromEntries(Object.entries(fields).map(([key, it]) => [key, it.initial])) as Values<Fields>;
}

/** The values of the fields that have `trait`, in the order of their declaration. */
export function withTrait<Fields extends Table>(
  trait: Trait,
  fields: Fields,
  values: Values<Fields>,
): Partial<Values<Fields>> {
  const keys = Object.keys(fields).filter((key) => fields[key]?.traits.includes(trait));
  return Object.fromEntries(keys.map((key) => [key, values[key]])) as Partial<Values<Fields>>;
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
