/** The browser's stores. One that is denied is the same as one that is empty and full. */

/** Every tab shares the first. The second is this tab's own, and goes when it is closed. */
export type Store = "localStorage" | "sessionStorage";

export function read(store: Store, key: string): string | undefined {
  return attempt(() => window[store].getItem(key)) ?? undefined;
}

/** Says whether the browser allowed it, and had room. */
export function write(store: Store, key: string, text: string): boolean {
  return attempt(() => window[store].setItem(key, text) ?? true) ?? false;
}

export function remove(store: Store, key: string): void {
  attempt(() => window[store].removeItem(key));
}

export function keysOf(store: Store, prefix: string): string[] {
  return attempt(() => Object.keys(window[store]).filter((key) => key.startsWith(prefix))) ?? [];
}

/** Changes the tab's present entry in the browser's history. A browser refuses a page that does so too often. */
export function replaceHistory(state: unknown, address?: string): void {
  attempt(() => history.replaceState(state, "", address));
}

/** Gives nothing for what is not JSON. */
export function parsed(text: string | undefined): unknown {
  return attempt(() => JSON.parse(text ?? "null")) ?? undefined;
}

export function unlessDenied<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
  return Promise.resolve(attempt(action)).catch(() => undefined);
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
