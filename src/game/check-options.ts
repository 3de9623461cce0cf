/** Throws if what stands in the place of the options is something else, such as one of them. */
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

/** A function that may be left out. */
export function checkCallback(name: string, callback: unknown): void {
  if (callback !== undefined) checkFunction(name, callback)
}
