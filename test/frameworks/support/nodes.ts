// The kinds of component that each app in ../apps can render. An `id` tells siblings apart.

export const shortcut = (id, keys, handler, options = {}) => ({
  kind: 'shortcut',
  id,
  keys,
  handler,
  options,
})

export const list = (id, shortcuts, options = {}) => ({ kind: 'list', id, shortcuts, options })

/** A text field with a shortcut of its own. */
export const field = (id, keys, handler) => ({ kind: 'field', id, keys, handler })

/** A layer named `id`, which its children join. */
export const layer = (id, options, ...children) => ({ kind: 'layer', id, options, children })

/**
 * A layer that binds `x` and renders its children in a `<section>`, while that is `shown`.
 * With `scoped` the section is the layer's target.
 */
export const panel = (
  id,
  handler,
  { scoped = false, shown = true, ...options } = {},
  ...children
) => ({
  kind: 'panel',
  id,
  handler,
  scoped,
  shown,
  options,
  children,
})

/** An `<output>` with `show(value)`, where the value is what the adapter's `read` gives for `arg`. */
export const value = (id, read, show, arg = undefined) => ({ kind: 'value', id, read, show, arg })

/** A `<button>` that starts a recorder, and shows `recording:preview`. */
export const recorder = (id, options = {}) => ({ kind: 'recorder', id, options })

export const provider = (id, options, ...children) => ({ kind: 'provider', id, options, children })
