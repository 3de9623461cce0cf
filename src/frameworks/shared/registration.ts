/**
 * What a component keeps in a keymap: its bindings, a layer, a recorder or a subscription. Creating
 * one has no side effect, so it is safe during a render.
 */
export interface Registration<Input> {
  /** Updates the keymap to match what the component now asks for. */
  sync(input: Input): void
  /** Removes everything from the keymap. A later `sync` adds it again. */
  release(): void
}

/** Calls every callback, even if one throws. The first error is then thrown again. */
export function callAll(callbacks: Iterable<() => void>): void {
  const errors: unknown[] = []
  for (const callback of [...callbacks])
    try {
      callback()
    } catch (error) {
      errors.push(error)
    }
  if (errors.length) throw errors[0]
}

/**
 * Reads `enabled` or `active`. Any falsy value but `undefined` is off, as in `item && item.open`.
 */
export function toFlag(name: string, value: unknown): boolean | undefined {
  // React's hooks do not call getters, so a function would always count as true.
  if (typeof value === 'function')
    throw new TypeError(`${name} is true or false. For a function, use a shortcut's "when".`)
  return value === undefined ? value : !!value
}
