// A pretended browser: tabs that each run the real model and the real core, over one pretended storage.

import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { build } from "vite";

export const SAMPLE_1 = "18 4 5 2\n8\n15\n";
export const SAMPLE_5 = "65 20 100 3\n14\n25\n33\n";
export const linkTo = (content) => `#v1.${deflateSync(JSON.stringify(content)).toString("base64url")}`;
export const fixture = (name) =>
  readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), "utf8").trim();
/** The same input, too long for web storage. */
export const padded = (input) => `${input} # ${"remark ".repeat(2000)}`;

const [{ output }] = await build({
  configFile: false,
  logLevel: "error",
  assetsInclude: ["**/*.gz"],
  build: {
    write: false,
    lib: { entry: fileURLToPath(new URL("model.js", import.meta.url)), formats: ["iife"], name: "model" },
    rolldownOptions: { external: ["idb-keyval"], output: { globals: { "idb-keyval": "idb" } } },
  },
});
const GLOBALS =
  "{ window, document, location, history, addEventListener, setTimeout, clearTimeout, reportError, idb, WebAssembly, Date }";
const runModel = new Function(GLOBALS, `${output[0].code}; return model`);

let compiled;
/** Compiles the core once for all tabs. */
const sharedWebAssembly = Object.assign(Object.create(WebAssembly), {
  async instantiate(bytes, imports) {
    compiled ??= new WebAssembly.Module(bytes);
    return { module: compiled, instance: new WebAssembly.Instance(compiled, imports) };
  },
});

/** As in a browser, its keys are its own properties. `check` is told of each change first, and may throw. */
function webStorage(entries, check) {
  const methods = {
    getItem: (key) => (Object.hasOwn(entries, key) ? entries[key] : null),
    setItem(key, value) {
      check(key, value);
      entries[key] = value;
    },
    removeItem(key) {
      if (Object.hasOwn(entries, key)) check(key, undefined);
      delete entries[key];
    },
  };
  return new Proxy(entries, { get: (_, name) => methods[name] });
}

function refuseIf(isRefused) {
  if (isRefused) throw new Error("refused");
}

export class Browser {
  local = {};
  databases = { tycho: new Map(), "tycho-texts": new Map() };
  tabs = new Set();
  /** Every change of local storage, the news of those that tabs have yet to get, and every long text read. */
  changes = [];
  news = [];
  reads = [];
  /** Which stores take nothing more: `local`, `session` and `database`. */
  full = {};
  /** The characters that local storage has room for. */
  room = Infinity;
  clock = 1_800_000_000_000;
  /** How far the computer's clock has been set from the true time. */
  clockError = 0;
  timers = new Set();

  get texts() {
    return this.databases["tycho-texts"];
  }

  hasRoomFor(key, value) {
    return (
      this.room === Infinity || Object.values({ ...this.local, [key]: value }).join("").length <= this.room
    );
  }

  /** Each entry of Recent as it is stored, with its long texts put back, the newest first. */
  recent() {
    const whole = (text) => (typeof text === "string" ? text : this.texts.get(text.key));
    return Object.entries(this.local)
      .filter(([key]) => key.startsWith("tycho.entry."))
      .map(([key, json]) => ({ key, ...JSON.parse(json) }))
      .map((entry) => ({ ...entry, input: whole(entry.input), plan: whole(entry.plan) }))
      .sort((a, b) => (b.order ?? b.time) - (a.order ?? a.time));
  }

  /** `bookmark` is the state of the tab's entry in the browser's history. */
  async open(hash = "", session = {}, bookmark = null) {
    const listeners = [];
    const tab = {
      session,
      location: { href: "page", hash },
      document: { hidden: false },
      fire: (type) => Promise.all(listeners.filter((it) => it.type === type).map((it) => it.listener())),
    };
    const history = {
      state: bookmark,
      replaceState(state, _, url) {
        history.state = state;
        if (url !== undefined) tab.location.hash = url.slice("page".length);
      },
    };
    const errors = [];
    /** A page that has been left does nothing more, so a write that it has begun is lost. */
    const later =
      (action) =>
      async (...values) => {
        await setImmediate();
        return this.tabs.has(tab) ? action(...values) : new Promise(() => {});
      };
    const setTimeout = (action, delay = 0) => {
      const timer = { action, due: this.clock + delay, tab };
      this.timers.add(timer);
      return timer;
    };
    this.tabs.add(tab);
    const model = runModel({
      window: {
        setTimeout,
        sessionStorage: webStorage(session, (_, value) => refuseIf(value && this.full.session)),
        localStorage: webStorage(this.local, (key, value) => {
          refuseIf(value && (this.full.local || !this.hasRoomFor(key, value)));
          this.changes.push({ tab, key, value });
          for (const other of this.tabs) if (other !== tab) this.news.push(() => other.fire("storage"));
        }),
      },
      location: tab.location,
      document: tab.document,
      history,
      addEventListener: (type, listener) => listeners.push({ type, listener }),
      setTimeout,
      clearTimeout: (timer) => this.timers.delete(timer),
      reportError: (error) => errors.push(error),
      idb: {
        createStore: (name) => this.databases[name],
        get: later((key, store) => this.reads.push(key) && store.get(key)),
        set: later((key, value, store) => refuseIf(this.full.database) ?? store.set(key, value)),
        keys: later((store) => [...store.keys()]),
        delMany: later((keys, store) => keys.map((key) => store.delete(key))),
        clear: later((store) => store.clear()),
      },
      WebAssembly: sharedWebAssembly,
      Date: { now: () => ++this.clock + this.clockError },
    });
    await Promise.all([model.start(""), model.coreLoaded]);
    await this.settle();
    return Object.assign(tab, model, {
      work: () => model.state().work,
      damage: () => Number(model.state().answer?.price.damage),
      finding: () => model.state().finding?.sentence,
      paste: (input) => model.bringInput({ input }),
      /** Adds letters to the input, one key at a time. */
      type(letters) {
        const run = {};
        for (const letter of letters) model.typeInput(tab.work().input + letter, run, false);
      },
      plan: (plan) => model.changeWork({ rival: "plan", plan }),
      drop: (texts) => model.openFiles(Object.entries(texts).map(([name, text]) => new File([text], name))),
      visit(fragment) {
        tab.location.hash = fragment;
        return tab.fire("hashchange");
      },
      /** At once, without a wait for anything that the tab has begun. */
      close: () => {
        void tab.fire("pagehide");
        this.tabs.delete(tab);
        if (errors.length > 0) throw errors[0];
      },
      hide() {
        tab.document.hidden = true;
        return tab.fire("visibilitychange");
      },
      reload: () => tab.close() ?? this.open(tab.location.hash, session, history.state),
      duplicate: () => this.open(tab.location.hash, { ...session }, history.state),
      /** As Firefox brings back a tab that had much in its session storage. */
      restore: () => tab.close() ?? this.open(tab.location.hash, {}, history.state),
      /** The rows of Recent, each with its versions. */
      rows: () => model.rowsOf(model.entries()),
    });
  }

  /** Lets so many milliseconds pass, and every save end. */
  async settle(milliseconds = 200) {
    this.clock += milliseconds;
    for (let turn = 0; turn < 8; turn++) {
      for (const tell of this.news.splice(0)) tell();
      for (const timer of this.timers) {
        if (timer.due > this.clock) continue;
        this.timers.delete(timer);
        if (this.tabs.has(timer.tab)) timer.action();
      }
      await setImmediate();
    }
  }
}
