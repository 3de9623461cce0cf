/** Throws if `options` is not an object of options, as when an element is passed in its place. */
export function checkOptions(caller: string, options: unknown, example: string): void {
  const isList = Array.isArray(options)
  if (!options || typeof options !== 'object' || isList || 'addEventListener' in options)
    throw new TypeError(`${caller} needs an object of options, such as ${example}.`)
}

export function checkElement(name: string, element: unknown): void {
  if (element !== undefined && !(element as Partial<Element> | null)?.addEventListener)
    throw new TypeError(`${name} is an element, not ${String(element)}.`)
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function')
    throw new TypeError(`${name} is a function, not ${String(value)}.`)
}

/** Throws if `callback` is given and is not a function. */
export function checkCallback(name: string, callback: unknown): void {
  if (callback !== undefined) checkFunction(name, callback)
}

/**
 * Returns `value` if it is a number that `fits`. Otherwise it throws, and says what was `expected`.
 */
export function checkNumber(
  name: string,
  value: unknown,
  expected: string,
  fits: (value: number) => boolean,
): number {
  if (typeof value === 'number' && fits(value)) return value
  throw new RangeError(
    `${name} is ${expected}, not ${typeof value === 'string' ? `"${value}"` : String(value)}.`,
  )
}

export const checkDuration = (name: string, value: unknown): number =>
  checkNumber(name, value, 'a number of milliseconds, 0 or more', (ms) => ms >= 0)

export const checkPositive = (name: string, value: unknown): number =>
  checkNumber(name, value, 'a finite number above 0', (n) => n > 0 && n < Infinity)
