import {
  createElement,
  type HTMLAttributes,
  type JSX,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react'
import * as shared from '../shared/index'
import { KeymapContext, runtime, ScopeContext } from './runtime'

/** Gives the components below it your own keymap, or defaults. Hooks work without it. */
export function KeymapProvider(
  props: shared.ProviderOptions & { readonly children?: ReactNode },
): ReactElement {
  const scope = shared.useProvidedScope(runtime, props)
  const inner = createElement(ScopeContext.Provider, { value: scope }, props.children)
  return createElement(KeymapContext.Provider, { value: scope.keymap }, inner)
}

/** The props of `<Shortcuts>`. Those that are not about the layer go to its element. */
export interface ShortcutsProps<L = shared.ShortcutList>
  extends shared.ShortcutsOptions<L>, HTMLAttributes<HTMLElement> {
  /** Renders this element, and takes only the keys that go to it or inside it. */
  readonly as?: keyof JSX.IntrinsicElements | undefined
  /** Gets that element, from React 19 on. */
  readonly ref?: Ref<HTMLElement> | undefined
}

/**
 * A layer for all that is inside it: its `bindings`, and the shortcuts and layers of its children.
 * @example
 * <Shortcuts exclusive bindings={{ Escape: close }}>{children}</Shortcuts>
 */
export function Shortcuts<const L extends shared.ShortcutList>({
  as,
  children,
  ...props
}: ShortcutsProps<shared.CheckedList<L>>): ReactElement {
  const { scope, attributes } = shared.useLayerScope(runtime, props, !!as)
  const content = as ? createElement(as, attributes, children) : children
  return createElement(ScopeContext.Provider, { value: scope }, content)
}
