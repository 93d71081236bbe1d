/**
 * The key that was pressed, or under another alphabet the one that a US keyboard has in its place.
 * A letter is a capital with Shift alone, whatever Caps Lock says.
 */
export function latinKey({ key, code, shiftKey }: KeyboardEvent): string {
  const isForeign = /^[\p{L}\p{M}]+$/u.test(key) && !/^[a-z]/i.test(key);
  const letter = (isForeign ? /^Key(.)$/.exec(code) : /^([a-z])$/i.exec(key))?.[1];
  if (letter) return shiftKey ? letter.toUpperCase() : letter.toLowerCase();
  return (isForeign && { Comma: ",", Period: ".", Minus: "-", Equal: "=", Digit0: "0" }[code]) || key;
}

/** A key that is pressed with Ctrl, Cmd or Alt is the browser's, which goes back or to another tab by it. */
export function isBrowsers({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey;
}
