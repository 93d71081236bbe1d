/** Work and view as a URL fragment. `docs/formats.md` gives the format. */

import { fromBase64, toBase64Url, transform } from "../base/bytes";
import { linked, PREFERENCES, VIEW, WORK } from "./fields";
import { type Saved, sizeOf, toSaved } from "./work";

/** Chats and mail cut longer links. This also bounds what one can unpack to, at about 6 MB. */
const LONGEST_FRAGMENT = 8_000;
const LONGEST_CONTENT = 1_000_000;
/** Enough for the longest link, wrapped at 40 columns. */
const MOST_PIECES = 200;
const OVERSIZED = "This link is larger than any that this page makes";

/** The fragment, or nothing if the content is too large for one. */
export async function writeLink({ work, preferences, view }: Saved): Promise<string | undefined> {
  if (sizeOf(work) > LONGEST_CONTENT) return undefined;
  const tastes = preferences && linked(PREFERENCES, preferences);
  const content = { ...linked(WORK, work), ...tastes, ...linked(VIEW, view) };
  // Markdown takes a last `_` or `-` for punctuation, and a space after the JSON changes the ending.
  for (let json = JSON.stringify(content); ; json += " ") {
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
export async function readLink(fragment: string): Promise<Saved | string> {
  const [, version, rest = ""] = /^#v(\d+)\.(.*)/s.exec(withoutEscapes(fragment)) ?? [];
  if (Number(version) > 1) return "This link is from a newer version of the page";
  for (const payload of version === "1" ? payloadsIn(rest) : []) {
    if (payload.length > LONGEST_FRAGMENT) return OVERSIZED;
    // A link that does not mention the chances is from when they were shown unless switched off.
    const values = { chances: true, ...Object(await unpack(payload).catch(() => undefined)) };
    const content = toSaved({ ...values, link: fragment });
    if (content) return sizeOf(content.work) > LONGEST_CONTENT ? OVERSIZED : content;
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
