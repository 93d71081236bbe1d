/** Work and view as a URL fragment. `docs/formats.md` gives the format. */

import { fromBase64, toBase64Url, transform } from "../bytes";
import { toWork, type Work } from "./work";

/** How the work is being looked at. */
export interface LinkedView {
  /** The d in force, where it is not the input's. */
  d?: number | undefined;
  from?: number | undefined;
  until?: number | undefined;
}

export interface Linked {
  work: Work;
  view: LinkedView;
}

/** Chats and mail cut longer links. This also bounds what one can unpack to, at about 6 MB. */
const LONGEST_FRAGMENT = 8_000;
const LONGEST_CONTENT = 1_000_000;
/** Enough for the longest link, wrapped at 40 columns. */
const MOST_PIECES = 200;
const OVERSIZED = "This link is larger than any that this page makes";

/** The fragment, or nothing if the content is too large for one. */
export async function writeLink({ work, view }: Linked): Promise<string | undefined> {
  const { input, rival, plan, via, chances, claim, outdated } = work;
  if (input.length + plan.length > LONGEST_CONTENT) return undefined;
  // Markdown takes a last `_` or `-` for punctuation, and a space after the JSON changes the ending.
  for (
    let json = JSON.stringify({ input, rival, plan, via, chances, claim, outdated, ...view });
    ;
    json += " "
  ) {
    const packed = await transform(new TextEncoder().encode(json), new CompressionStream("deflate"));
    const fragment = `#v1.${toBase64Url(packed)}`;
    if (fragment.length > LONGEST_FRAGMENT) return undefined;
    if (!/[_-]$/.test(fragment)) return fragment;
  }
}

/** The fragment of a link to a page like this one, with whatever follows it, if the text holds one. */
export function fragmentIn(text: string): string | undefined {
  if (text.length > 10 * LONGEST_FRAGMENT) return undefined;
  return /#v\d+\.[\w-]{8}.*/s.exec(withoutEscapes(text))?.[0];
}

/** Whether a fragment is one of ours, however early it was cut off, and not the likes of `#top`. */
export function isLink(fragment: string): boolean {
  return /^#v(\d+\.|\d*$)/.test(withoutEscapes(fragment));
}

/** The content, or what is wrong with the link. */
export async function readLink(fragment: string): Promise<Linked | string> {
  const [, version, rest = ""] = /^#v(\d+)\.(.*)/s.exec(withoutEscapes(fragment)) ?? [];
  if (Number(version) > 1) return "This link is from a newer version of the page";
  for (const payload of version === "1" ? payloadsIn(rest) : []) {
    if (payload.length > LONGEST_FRAGMENT) return OVERSIZED;
    const linked = toLinked(await unpack(payload).catch(() => undefined), fragment);
    if (linked)
      return linked.work.input.length + linked.work.plan.length > LONGEST_CONTENT ? OVERSIZED : linked;
  }
  return "This link is cut off or damaged";
}

/** Undoes percent-encoding, also where a redirect has applied it twice or more. */
function withoutEscapes(text: string): string {
  return text.replace(/%(?:25)*([\da-f]{2})/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

/**
 * What the payload may have been before it was wrapped, had words put after it, or met Markdown.
 * The checksum tells which, so trying them all never opens the wrong work.
 */
function* payloadsIn(text: string): Generator<string> {
  let joined = "";
  for (const piece of text.match(/[\w-]+/g)?.slice(0, MOST_PIECES) ?? []) {
    joined += piece;
    yield joined;
    yield* ["_", "__", "-"].map((lost) => joined + lost);
    for (let extra = 1; extra <= 3 && /[_-]/.test(joined.at(-extra) ?? ""); extra++)
      yield joined.slice(0, -extra);
  }
}

/** The zlib format ends in a checksum, so a cut or a changed character makes this reject. */
async function unpack(payload: string): Promise<unknown> {
  return JSON.parse(
    new TextDecoder().decode(await transform(fromBase64(payload), new DecompressionStream("deflate"))),
  );
}

function toLinked(value: unknown, link: string): Linked | undefined {
  const [work, { d, from, until }] = [toWork(value), Object(value) as LinkedView];
  const isSound = [d, from, until].every((number) => number === undefined || Number.isSafeInteger(number));
  return work && isSound ? { work: { ...work, link }, view: { d, from, until } } : undefined;
}
