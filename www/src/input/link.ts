/** Work and view as a URL fragment. `docs/formats.md` gives the format. */

import { fromBase64, toBase64Url, transform } from "../bytes";
import { isWork, type Work } from "./storage";

export interface Linked extends Work {
  /** The d in force, where it is not the input's. */
  d?: number | undefined;
  from?: number | undefined;
  until?: number | undefined;
}

/** Chats and mail cut longer links. This also bounds what one can unpack to, at about 6 MB. */
const LONGEST_FRAGMENT = 8_000;
const LONGEST_CONTENT = 1_000_000;

/** The fragment, or nothing if the content is too large for one. */
export async function writeLink(linked: Linked): Promise<string | undefined> {
  if (linked.input.length + linked.plan.length > LONGEST_CONTENT) return undefined;
  const packed = await transform(
    new TextEncoder().encode(JSON.stringify(linked)),
    new CompressionStream("deflate"),
  );
  const fragment = `#v1.${toBase64Url(packed)}`;
  return fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

/** The content, or what is wrong with the link. */
export async function readLink(fragment: string): Promise<Linked | string> {
  const oversized = "This link is larger than any that this page makes";
  if (fragment.length > LONGEST_FRAGMENT) return oversized;
  const [, version, payload] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > 1) return "This link is from a newer version of the page";
  const content = version === "1" && payload ? await unpack(payload).catch(() => undefined) : undefined;
  if (!isLinked(content)) return "This link is cut off or damaged";
  return content.input.length + content.plan.length > LONGEST_CONTENT ? oversized : content;
}

/** The zlib format ends in a checksum, so a cut or a changed character makes this reject. */
async function unpack(payload: string): Promise<unknown> {
  return JSON.parse(
    new TextDecoder().decode(await transform(fromBase64(payload), new DecompressionStream("deflate"))),
  );
}

function isLinked(value: unknown): value is Linked {
  const { d, from, until } = Object(value) as Linked;
  return (
    isWork(value) && [d, from, until].every((number) => number === undefined || Number.isSafeInteger(number))
  );
}
