export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index])

/** Calls `make` again only when an argument has changed. */
export function memo<A extends unknown[], T>(make: (...args: A) => T): (...args: A) => T {
  let last: { readonly args: A; readonly result: T } | undefined
  return (...args) => {
    if (!last || !sameItems(args, last.args)) last = { args, result: make(...args) }
    return last.result
  }
}
