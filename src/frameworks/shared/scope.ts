import { onDispose } from '../../extension/host'
import { createKeymap, type BindingOptions, type Keymap } from '../../index'
import type { LayerHandle } from './layer-handle'

/** What a provider hands to the components below it. */
export interface ProviderOptions {
  /** By default the next provider's, or else the one that all components of the document share. */
  readonly keymap?: Keymap | undefined
  /** Options for the shortcuts of those components. Their own come first. */
  readonly defaults?: BindingOptions | undefined
}

/** What a component inherits from those around it. */
export interface Scope extends ProviderOptions {
  readonly layer?: LayerHandle | undefined
}

/** The options that are not `undefined`, to be spread over their defaults. */
export const given = <T extends object>(options: T | undefined): T =>
  Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as T

/** Whether there is no page, and so no keyboard. Lit's DOM shim has a document, but in no window. */
export const isServer = (): boolean => !globalThis.document?.defaultView

// On the document and under a registered symbol, so that separate bundles find the same one.
const SHARED: unique symbol = /* @__PURE__ */ Symbol.for('keychart.keymap')
const holder = (): { [SHARED]?: Keymap } => (isServer() ? {} : (document as object))

/** The provider's keymap, or else the document's. On a server each call makes a deaf one. */
export function keymapOf(own: Keymap | undefined): Keymap {
  if (own) return own
  if (isServer()) return createKeymap({ target: null })
  const page = holder()
  if (!page[SHARED]) {
    page[SHARED] = createKeymap()
    onDispose(page[SHARED], () => delete page[SHARED])
  }
  return page[SHARED]
}

/** The scope below a provider. With another keymap, it is outside the layers around it. */
export const provided = (outer: Scope, { keymap, defaults }: ProviderOptions): Scope => ({
  keymap: keymap ?? outer.keymap,
  defaults: { ...outer.defaults, ...given(defaults) },
  layer: !keymap || keymap === (outer.keymap ?? holder()[SHARED]) ? outer.layer : undefined,
})
