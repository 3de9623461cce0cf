import { h, type ComponentChildren, type ComponentProps, type JSX } from 'preact'
import * as shared from '../shared/index'
import { KeymapContext, runtime, ScopeContext } from './runtime'

/** Gives the components below it your own keymap, or defaults. Hooks work without it. */
export function KeymapProvider(
  props: shared.ProviderOptions & { readonly children?: ComponentChildren },
): JSX.Element {
  const scope = shared.useProvidedScope(runtime, props)
  return h(KeymapContext.Provider, {
    value: scope.keymap,
    children: h(ScopeContext.Provider, { value: scope, children: props.children }),
  })
}

/** The props of `<Shortcuts>`. Those that are not about the layer go to its element. */
export type ShortcutsProps<L = shared.ShortcutList> = shared.ShortcutsOptions<L> &
  ComponentProps<'section'> & {
    /** Renders this element, and takes only the keys that go to it or inside it. */
    readonly as?: keyof HTMLElementTagNameMap | undefined
  }

/** A layer for all that is inside it: its `bindings`, and the shortcuts and layers of its children. */
export function Shortcuts<const L extends shared.ShortcutList>(
  allProps: ShortcutsProps<shared.CheckedList<L>>,
): JSX.Element {
  const { as, children, ...props } = allProps
  const { scope, attributes } = shared.useLayerScope(runtime, props, !!as)
  const content = as ? h(as as string, attributes, children) : children
  return h(ScopeContext.Provider, { value: scope, children: content })
}
