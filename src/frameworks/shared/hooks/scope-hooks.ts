import type { LayerHandle } from '../layer-handle'
import type { UseLayerOptions } from '../layer-slot'
import { provided, type ProviderOptions, type Scope } from '../scope'
import type { ShortcutList } from '../shortcut-list'
import { layerHook, shortcutsHook } from './binding-hooks'
import type { Runtime } from './runtime'

/** The props of `<Shortcuts>` that are about its layer. */
export interface ShortcutsOptions<L = ShortcutList> extends UseLayerOptions {
  /** The layer's name, for devtools and help screens. */
  readonly name?: string | undefined
  /** Shortcuts to bind in the layer. */
  readonly bindings?: L | undefined
}

/** The scope below a `<KeymapProvider>`. */
export function useProvidedScope(runtime: Runtime, { keymap, defaults }: ProviderOptions): Scope {
  const outer = runtime.useScope()
  return runtime.useMemo(() => provided(outer, { keymap, defaults }), [outer, keymap, defaults])
}

/** The scope below a `<Shortcuts>`, and the props of its element if it has one. */
export function useLayerScope(
  runtime: Runtime,
  props: ShortcutsOptions<unknown>,
  hasElement: boolean,
): { readonly scope: Scope; readonly attributes: object } {
  const { name, bindings, priority, active, exclusive, parent, target, activateOn, ...rest } = props
  const outer = runtime.useScope()
  const [own] = runtime.useState(() => ({ current: null }))
  const { ref: given, ...attributes } = rest as { ref?: Ref }
  const ref = runtime.useMemo(() => (given ? both(own, given) : own), [own, given])
  const options = { priority, active, exclusive, parent, activateOn }
  const layer: LayerHandle = layerHook(runtime)(name, {
    ...options,
    target: target === undefined && hasElement ? own : target,
  })
  shortcutsHook(runtime)((bindings ?? []) as ShortcutList, { layer })
  return {
    scope: runtime.useMemo(() => ({ ...outer, layer }), [outer, layer]),
    attributes: { ...attributes, ref },
  }
}

type Ref = { current: unknown } | ((element: unknown) => unknown)

const both =
  (own: { current: unknown }, other: Ref) =>
  (element: unknown): unknown => {
    own.current = element
    if (typeof other === 'function') return other(element)
    other.current = element
  }
