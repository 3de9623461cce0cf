import { h, type ComponentChildren, type ComponentProps, type JSX } from 'preact'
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
  props: shared.ProviderOptions & { readonly children?: ComponentChildren },
): JSX.Element {
  const inherited = shared.useProviderComponent(runtime, props)
  return h(KeymapContext.Provider, {
    value: inherited.keymap,
    children: h(InheritedContext.Provider, { value: inherited, children: props.children }),
  })
}

/** The props of `<Shortcuts>`. Those that are not about the layer go to its element. */
export type ShortcutsProps<L = shared.ShortcutList> = shared.ShortcutsOptions<L> &
  ComponentProps<'section'> & {
    /**
     * Renders this element, and takes only the keys that go to it or inside it. A `ref` reaches the
     * element from Preact 11 on.
     */
    readonly as?: keyof HTMLElementTagNameMap | undefined
  }

/** A layer for all that is inside it: its `bindings`, and the shortcuts and layers of its children. */
export function Shortcuts<const L extends shared.ShortcutList>(
  allProps: ShortcutsProps<shared.CheckedList<L>>,
): JSX.Element {
  const { as, children, ...props } = allProps
  const { inherited, attributes } = shared.useShortcutsComponent(runtime, props, !!as)
  const content = as ? h(as as string, attributes, children) : children
  return h(InheritedContext.Provider, { value: inherited, children: content })
}
