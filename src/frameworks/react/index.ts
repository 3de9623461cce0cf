'use client'

import {
  createElement,
  type DetailedHTMLProps,
  type HTMLAttributes,
  type JSX,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react'
import * as shared from '../shared/index'
import { KeymapContext, runtime, InheritedContext } from './runtime'

export type {
  BindingInfo,
  BindingsFilter,
  LayerHandle,
  ProviderOptions,
  RecorderState,
  ShortcutDefinition,
  ShortcutList,
  ShortcutOptions,
  UseLayerOptions,
  UseRecorderOptions,
} from '../shared/index'

/**
 * Binds keys or a command while the component is mounted. The newest handler is always the one called.
 * @example
 * useShortcut('Mod+S', save)
 */
export const useShortcut = /* @__PURE__ */ shared.shortcutHook(runtime)

/** Binds a list that may change: `{ j: next }`, or `[{ keys, handler, ...options }]`. */
export const useShortcuts = /* @__PURE__ */ shared.shortcutsHook(runtime)

/**
 * A layer that lives as long as the component. Pass it to shortcuts as their `layer`. For one that
 * child components join by themselves, use `<Shortcuts>`.
 */
export const useLayer = /* @__PURE__ */ shared.layerHook(runtime)

/** The names of the keys that are down, in order. */
export const useHeldKeys = /* @__PURE__ */ shared.heldKeysHook(runtime)

/** Whether these keys, or a command's, are down. Other keys cause no render. */
export const useKeyHeld = /* @__PURE__ */ shared.keyHeldHook(runtime)

/** The sequence under way, or `null`. */
export const usePending = /* @__PURE__ */ shared.pendingHook(runtime)

/** The keymap's bindings, oldest first. `{ live: true }` keeps those that could fire now. */
export const useBindings = /* @__PURE__ */ shared.bindingsHook(runtime)

/** Asks the user for a shortcut. An unmount cancels the recording. */
export const useRecorder = /* @__PURE__ */ shared.recorderHook(runtime)

/** Keys, or those of a command or `{ id }`, as the user's system writes them. Safe to hydrate. */
export const useShortcutLabel = /* @__PURE__ */ shared.labelHook(runtime)

/** The provider's keymap, or else the one that the document's components share. */
export const useKeymap = /* @__PURE__ */ shared.keymapHook(runtime)

/** Gives the components below it your own keymap, or defaults. Hooks work without it. */
export function KeymapProvider(
  props: shared.ProviderOptions & { readonly children?: ReactNode },
): ReactElement {
  const inherited = shared.useProviderComponent(runtime, props)
  const inner = createElement(InheritedContext.Provider, { value: inherited }, props.children)
  return createElement(KeymapContext.Provider, { value: inherited.keymap }, inner)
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
  const { inherited, attributes } = shared.useShortcutsComponent(runtime, props, !!as)
  const content = as ? createElement(as, attributes, children) : children
  return createElement(InheritedContext.Provider, { value: inherited }, content)
}

// Apps may have declared the same tags themselves. TypeScript accepts both declarations only while
// the two are identical, so this type must not change.
type TagProps<E> = DetailedHTMLProps<HTMLAttributes<E>, E> &
  Partial<Omit<E, keyof HTMLElement>> & { ontoggle?(event: { target: E }): void }

/** The custom elements, which `keychart/elements` adds to `HTMLElementTagNameMap`. */
type Tags = {
  [Tag in keyof HTMLElementTagNameMap & `keychart-${string}`]: TagProps<HTMLElementTagNameMap[Tag]>
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
    interface IntrinsicElements extends Tags {}
  }
}
