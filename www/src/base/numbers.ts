/** `1234567` as `1,234,567`. */
export function grouped(number: number | bigint): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Takes the commas out of the numbers in a text. */
export function ungrouped(text: string): string {
  return text.replace(/(\d),(?=\d{3})/g, "$1");
}
