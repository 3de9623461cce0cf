import { createKeymap, type BindingOptions, type Keymap } from '../../index'
import { hostOf } from '../../keymap/plugin-host'
import type { LayerHandle } from './layer-handle'

/** What a provider hands to the components below it. */
export interface ProviderOptions {
  /** By default the next provider's, or else the one that all components of the document share. */
  readonly keymap?: Keymap | undefined
  /** Options for the shortcuts of those components. Their own come first. */
  readonly defaults?: BindingOptions | undefined
}

/** What a component inherits from those around it. */
export interface Inherited extends ProviderOptions {
  readonly layer?: LayerHandle | undefined
}

/** The options that are not `undefined`, to be spread over their defaults. */
export const withoutUndefined = <T extends object>(options: T | undefined): T =>
  Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as T

/** Whether there is no page, and so no keyboard. Lit's DOM shim has a document, but in no window. */
export const isServer = (): boolean => !globalThis.document?.defaultView

// The shared keymap is stored on the document under a registered symbol, so that separate bundles
// find the same one.
const SHARED: unique symbol = /* @__PURE__ */ Symbol.for('keychart.keymap')
const sharedStore = (): { [SHARED]?: Keymap } => (isServer() ? {} : (document as object))

/**
 * The provider's keymap, or else the one that the document's components share. On a server each
 * call creates a new keymap that listens to nothing.
 */
export function keymapOf(own: Keymap | undefined): Keymap {
  if (own) return own
  if (isServer()) return createKeymap({ target: null })
  const page = sharedStore()
  if (!page[SHARED]) {
    page[SHARED] = createKeymap()
    hostOf(page[SHARED]).observe(() => delete page[SHARED], 'dispose')
  }
  return page[SHARED]
}

/**
 * What the components inside a provider inherit. With another keymap, they leave the outer layer.
 */
export const withProvider = (
  outer: Inherited,
  { keymap, defaults }: ProviderOptions,
): Inherited => ({
  keymap: keymap ?? outer.keymap,
  defaults: { ...outer.defaults, ...withoutUndefined(defaults) },
  layer: !keymap || keymap === (outer.keymap ?? sharedStore()[SHARED]) ? outer.layer : undefined,
})
