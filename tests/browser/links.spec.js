import { deflateSync, inflateSync } from "node:zlib";
import {
  alwaysWaiting,
  downloadFrom,
  expect,
  expectDamage,
  FROM_DISK,
  fixture,
  linkTo,
  newTab,
  openTool,
  pasteEvent,
  pick,
  SAMPLE_5,
  test,
  view,
} from "./support.js";

const STORED = fixture("link-1.txt");
const fragmentOf = (content) => `#v1.${deflateSync(JSON.stringify(content)).toString("base64url")}`;

async function expectSharedWork(page) {
  await expectDamage(page, 122);
  await expect(page.locator("#input")).toHaveValue(SAMPLE_5);
  await expect(page.locator("#plan")).toHaveValue("0 6 # början");
  await expect(page.locator("#comparison")).toContainText("171 = 71 s + 2 hits × 50");
  expect(await view(page)).toEqual([18, 54]);
}

test("a link restores input, plan, d and view in a fresh browser", async ({ app, browser }) => {
  await app.fill("#input", SAMPLE_5);
  await openTool(app, "Compare");
  await app.selectOption("#rival", "plan");
  await app.fill("#plan", "0 6 # början");
  await app.fill("#d-value", "50");
  await app.click("#zoom-in");
  await openTool(app, "Export");
  // Or the link would land on the clipboard while another test is pasting.
  await app.evaluate(() => {
    navigator.clipboard.write = async ([item]) => {
      // Safari's rule: only while the click is being handled.
      if (window.event?.type !== "click") throw new DOMException("Too late", "NotAllowedError");
      window.copied = await (await item.getType("text/plain")).text();
    };
  });
  await app.click("#share");
  await expect(app.locator("#share-result")).toContainText("Copied");
  const fresh = await browser.newPage();
  await fresh.goto(await app.evaluate(() => window.copied));
  await expectSharedWork(fresh);
  await fresh.close();
});

test("the stored link still opens", async ({ app }) => {
  await app.goto(FROM_DISK + STORED);
  await expectSharedWork(app);
});

test("opening and editing a link leaves the visitor's input alone", async ({ app }) => {
  await app.fill("#input", "18 4 100 0");
  await app.goto(FROM_DISK + STORED);
  await expectDamage(app, 122);
  await app.press("#input", "ControlOrMeta+Home");
  await app.keyboard.type("1");
  await app.reload();
  await expectDamage(app, 772);
  await app.click("#show-recent");
  await app.getByRole("button", { name: /^18 4 100 0/ }).click();
  await expectDamage(app, 418);
});

test("an old link without a view shows the whole journey, with its chances", async ({ app }) => {
  await app.goto(FROM_DISK + fragmentOf({ input: "100000 7 5 1 50000", plan: "", rival: "none" }));
  await expect.poll(() => view(app)).toEqual([0, 100_001]);
  await expect(app.locator("#chances")).toBeChecked();
});

test("a whole new input ends a link, and is there when the page is next opened", async ({ app }) => {
  await app.fill("#input", "18 4 100 0");
  await app.goto(FROM_DISK + STORED);
  await expectDamage(app, 122);
  await pasteEvent(app, "50 7 0 0");
  expect(app.url()).toBe(FROM_DISK);
  const tab = await newTab(app);
  await app.close();
  await expectDamage(tab, 50);
  await tab.click("#show-recent");
  await expect(tab.locator("#recent [data-open] b")).toHaveText(["50 7 0 0", "Sample 5", "18 4 100 0"]);
});

test("an input can be pasted right after a link is copied", async ({ app }) => {
  await linkTo(app);
  await expect(app.locator("#link")).toBeFocused();
  await pasteEvent(app, SAMPLE_5);
  await expectDamage(app, 172);
});

test("a fragment that is not ours is no link", async ({ app }) => {
  for (const fragment of ["#top", "#vary", "#input", "#:~:text=rover"]) {
    await app.goto("about:blank");
    await app.goto(FROM_DISK + fragment);
    await expectDamage(app, 29);
    await expect(app.locator("#messages")).toBeEmpty();
  }
});

test("a cut-off, damaged, newer or oversized link gets a message", async ({ app }) => {
  await app.fill("#input", "18 4 100 0");
  const flipped = STORED.slice(0, 40) + (STORED[40] === "A" ? "B" : "A") + STORED.slice(41);
  for (const [fragment, message] of [
    [STORED.slice(0, -3), "cut off or damaged"],
    [STORED.slice(0, 30), "cut off or damaged"],
    ["#v", "cut off or damaged"],
    [flipped, "cut off or damaged"],
    [fragmentOf({ input: 5, plan: "", rival: "none" }), "cut off or damaged"],
    [fragmentOf(null), "cut off or damaged"],
    [STORED.replace("v1", "v2"), "newer version"],
    [`#v1.${"A".repeat(9000)}`, "larger than"],
    [fragmentOf({ input: " ".repeat(4_000_000), plan: "", rival: "none" }), "larger than"],
  ]) {
    await app.goto("about:blank");
    await app.goto(FROM_DISK + fragment);
    await expect(app.locator("#messages")).toContainText(message);
    await expectDamage(app, 418);
  }
});

test("a link opens whatever a chat or a sentence has done to it", async ({ app }) => {
  const encoded = `#${[...STORED.slice(1)].map((character) => `%${character.charCodeAt(0).toString(16)}`).join("")}`;
  for (const fragment of [
    ...[".", ")", ").", "%20", "%20see%20this", "&utm_source=x", "?fbclid=abc", "_", "**", "%22%3E"].map(
      (tail) => STORED + tail,
    ),
    STORED.replace(/.{40}/g, "$&%0D%0A%3E%20"),
    encoded,
    encoded.replaceAll("%", "%25"),
  ]) {
    await app.click("#sample-1");
    await app.goto("about:blank");
    await app.goto(FROM_DISK + fragment);
    await expect.poll(() => app.evaluate(() => document.title), fragment).toBe("Sample 5 – Tycho");
    await expectSharedWork(app);
  }
});

test("a link that lost its last _ opens, and no new link ends in one", async ({ app }) => {
  // Found with the page's own compressor, so that it would write these very fragments.
  const unlucky = await app.evaluate(async () => {
    const found = [];
    for (let base = 100; base < 5000 && found.length < 3; base++) {
      const input = `${base} 7 0 0 // ${base.toString(36).repeat(base % 4)}`;
      const json = JSON.stringify({
        input,
        rival: "none",
        plan: "",
        chances: false,
        from: 0,
        until: base,
      });
      const packed = await new Response(
        new Blob([json]).stream().pipeThrough(new CompressionStream("deflate")),
      ).arrayBuffer();
      const payload = btoa(String.fromCharCode(...new Uint8Array(packed)))
        .replaceAll("+", "-")
        .replaceAll("/", "_");
      if (payload.endsWith("_")) found.push([base, `#v1.${payload}`]);
    }
    return found;
  });
  expect(unlucky).toHaveLength(3);
  for (const [base, fragment] of unlucky) {
    await app.goto(FROM_DISK + fragment.slice(0, -1));
    await expectDamage(app, base);
    const payload = (await linkTo(app)).split("#v1.")[1];
    expect(payload).toMatch(/[\da-z]$/i);
    expect(String(inflateSync(Buffer.from(payload, "base64url")))).toMatch(/} +$/);
  }
});

test("a link pasted onto the page or into the box opens, and leaves the user's input alone", async ({
  app,
}) => {
  await app.fill("#input", "18 4 100 0");
  const link = `https://example.org/tycho/${STORED}`;
  for (const [focus, text] of [
    ["#input", link],
    ["#diagram", `See (${link.replace(/.{60}/g, "$&\n")}).\nThanks!`],
    ["#diagram", encodeURIComponent(link)],
  ]) {
    await app.focus(focus);
    await pasteEvent(app, text);
    await expectSharedWork(app);
    await app.click("#undo");
    await expectDamage(app, 418);
  }
  await pasteEvent(app, link.slice(0, -20));
  await expect(app.locator("#messages")).toContainText("cut off or damaged");
  await expectDamage(app, 418);
});

test("an input too large for a link is offered as a file", async ({ app }) => {
  const text = alwaysWaiting(10_000);
  await pick(app, text);
  await expectDamage(app, 500_000_010);
  await openTool(app, "Export");
  await app.click("#share");
  await expect(app.locator("#share-result")).toContainText("too large for a link");
  expect(String(await downloadFrom(app, "Download the input"))).toBe(text);
});
