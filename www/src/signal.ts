/** Tells its listeners, in the order they came, that something has changed. */
export class Signal<Detail = void> {
  readonly #listeners: ((detail: Detail) => void)[] = [];

  listen(listener: (detail: Detail) => void): void {
    this.#listeners.push(listener);
  }

  send(detail: Detail): void {
    for (const listener of this.#listeners) listener(detail);
  }
}
