/** Gives `value` if it is a number that `fits`, and otherwise throws, saying what was `expected`. */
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
