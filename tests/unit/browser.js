// A pretended browser: tabs that each run the real model and the real core, over one pretended storage.

import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { build } from "vite";

export const SAMPLE_1 = "18 4 5 2\n8\n15\n";
export const SAMPLE_5 = "65 20 100 3\n14\n25\n33\n";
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
const GLOBALS = "{ window, location, history, addEventListener, setTimeout, reportError, idb, WebAssembly }";
const runModel = new Function(GLOBALS, `${output[0].code}; return model`);

let compiled;
/** Compiles the core once for all tabs. */
const sharedWebAssembly = Object.assign(Object.create(WebAssembly), {
  async instantiate(bytes, imports) {
    compiled ??= new WebAssembly.Module(bytes);
    return { module: compiled, instance: new WebAssembly.Instance(compiled, imports) };
  },
});

/** As in a browser, its keys are its own properties. */
function webStorage(entries, onWrite) {
  const methods = {
    getItem: (key) => (Object.hasOwn(entries, key) ? entries[key] : null),
    setItem(key, value) {
      onWrite(key);
      entries[key] = value;
    },
    removeItem(key) {
      if (Object.hasOwn(entries, key)) onWrite(key, "removed");
      delete entries[key];
    },
  };
  return new Proxy(entries, { get: (_, name) => methods[name] });
}

export class Browser {
  local = {};
  databases = { tycho: new Map(), "tycho-texts": new Map() };
  tabs = new Set();
  /** Every key of local storage that has been written, and the news of that which tabs have yet to get. */
  written = [];
  news = [];
  isFull = false;

  async open(hash = "", session = {}) {
    const tab = { session, location: { href: "page", hash }, listeners: {} };
    const errors = [];
    const ifOpen = (action) => (this.tabs.has(tab) ? action() : new Promise(() => {}));
    const onWrite = (key, isRemoved) => {
      if (!this.tabs.has(tab) || (this.isFull && !isRemoved)) throw new Error("refused");
      this.written.push(key);
      for (const other of this.tabs)
        if (other !== tab) this.news.push(() => other.listeners.storage?.({ key }));
    };
    this.tabs.add(tab);
    const model = runModel({
      window: {
        localStorage: webStorage(this.local, onWrite),
        sessionStorage: webStorage(session, () => {}),
      },
      location: tab.location,
      history: {
        replaceState: (_, __, url) => Object.assign(tab.location, { hash: url.slice("page".length) }),
      },
      addEventListener: (type, listener) => Object.assign(tab.listeners, { [type]: listener }),
      setTimeout: (action) => setImmediate().then(() => ifOpen(action)),
      reportError: (error) => errors.push(error),
      idb: {
        createStore: (name) => this.databases[name],
        get: async (key, store) => store.get(key),
        set: async (key, value, store) => store.set(key, value),
        keys: async (store) => [...store.keys()],
        delMany: async (keys, store) => keys.map((key) => store.delete(key)),
      },
      WebAssembly: sharedWebAssembly,
    });
    await Promise.all([model.start(""), model.coreLoaded]);
    await this.settle();
    return Object.assign(tab, model, {
      work: () => model.state().work,
      damage: () => Number(model.state().answer?.price.damage),
      finding: () => model.state().finding?.sentence,
      paste: (input) => model.bringInput({ input }),
      drop: (texts) => model.openFiles(Object.entries(texts).map(([name, text]) => new File([text], name))),
      visit(fragment) {
        tab.location.hash = fragment;
        return tab.listeners.hashchange();
      },
      /** The work of every step that Undo and Redo lead to. */
      reachable: () => model.state().history.steps.map(({ work }) => work),
      close: async () => {
        await this.settle(false);
        this.tabs.delete(tab);
        if (errors.length > 0) throw errors[0];
      },
      reload: () => tab.close().then(() => this.open(tab.location.hash, session)),
    });
  }

  /** Lets every save end. Unless `tellsTabs`, the other tabs have not heard of it yet. */
  async settle(tellsTabs = true) {
    do {
      if (tellsTabs) for (const tell of this.news.splice(0)) tell();
      for (let turn = 0; turn < 3; turn++) await setImmediate();
    } while (tellsTabs && this.news.length > 0);
  }
}
