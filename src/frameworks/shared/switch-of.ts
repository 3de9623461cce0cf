/** An option that switches something on. `item && item.open` is `null` when it means off. */
export function switchOf(name: string, value: unknown): boolean | undefined {
  // Hooks take no getters, and a function would count as on for ever.
  if (typeof value === 'function')
    throw new TypeError(`${name} is true or false. For a function, use a shortcut's "when".`)
  return value === undefined ? value : !!value
}
