// The hooks of React and Preact. Each `...Hook` function makes one from a framework's `Runtime`.
import type { Checked, FormatOptions, Handler, Keymap, Pending, ShortcutKeys } from '../../index'
import {
  withoutUndefined,
  keymapOf,
  withProvider,
  type ProviderOptions,
  type Inherited,
} from './inherited'
import type { LayerHandle } from './layer-handle'
import {
  createLayerRegistration,
  nameAndOptions,
  nextOrder,
  type LayerArguments,
  type UseLayerOptions,
} from './layers'
import {
  createRecorderRegistration,
  IDLE,
  type RecorderState,
  type UseRecorderOptions,
} from './recorder'
import type { Registration } from './registration'
import {
  selectBindings,
  selectHeldKeys,
  selectKeyHeld,
  selectLabel,
  selectPending,
  type BindingInfo,
  type BindingsFilter,
  type CommandRef,
  type Selector,
} from './selectors'
import {
  requestAll,
  requestOne,
  type CheckedList,
  type KeysOrCommand,
  type ShortcutList,
  type ShortcutOptions,
} from './shortcut-list'
import { createShortcutRegistration } from './shortcuts'

/** What React and Preact each supply, so that their hooks are written once. */
export interface Runtime {
  /**
   * The provider's keymap. It has its own context, so that new defaults do not render value hooks.
   */
  useOwnKeymap(): Keymap | undefined
  useInherited(): Inherited
  useState<T>(initial: () => T): readonly [T, unknown]
  useMemo<T>(make: () => T, from: unknown[]): T
  /** A layout effect, so that no key falls between a commit and its shortcuts. */
  useLayoutEffect(effect: () => void | (() => void), from?: unknown[]): void
  useStore<T>(subscribe: (listener: () => void) => () => void, now: () => T, before: () => T): T
}

/** Syncs a registration after each commit, and releases it on unmount. A render changes nothing. */
function useRegistration<T, S extends Registration<T>>(
  runtime: Runtime,
  create: () => S,
  input: T,
): S {
  const [registration] = runtime.useState(create)
  runtime.useLayoutEffect(() => registration.release, [registration])
  runtime.useLayoutEffect(() => registration.sync(input))
  return registration
}

export const shortcutHook = (runtime: Runtime) =>
  function useShortcut<const K extends ShortcutKeys>(
    keys: KeysOrCommand<K>,
    handler: Handler,
    options?: ShortcutOptions,
  ): void {
    const requests = [requestOne(keys, handler, options)]
    useRegistration(runtime, createShortcutRegistration, {
      inherited: runtime.useInherited(),
      requests,
    })
  }

export const shortcutsHook = (runtime: Runtime) =>
  function useShortcuts<const L extends ShortcutList>(
    shortcuts: CheckedList<L>,
    options?: ShortcutOptions,
  ): void {
    const requests = requestAll(shortcuts, withoutUndefined(options))
    useRegistration(runtime, createShortcutRegistration, {
      inherited: runtime.useInherited(),
      requests,
    })
  }

export const layerHook = (runtime: Runtime) =>
  function useLayer(...args: LayerArguments<UseLayerOptions, string | undefined>): LayerHandle {
    const [name, options = {}] = nameAndOptions(args)
    const input = { inherited: runtime.useInherited(), name, options, order: nextOrder() }
    return useRegistration(runtime, createLayerRegistration, input).handle
  }

function useValue<T>(runtime: Runtime, selector: Selector<T>): T {
  const own = runtime.useOwnKeymap()
  const { subscribe, select } = runtime.useMemo(() => {
    let latest: T | undefined
    return {
      subscribe: (listener: () => void): (() => void) => keymapOf(own).subscribe(listener),
      select: (from: Selector<T>): T => (latest = from.select(keymapOf(own), latest)),
    }
  }, [own])
  return runtime.useStore(
    subscribe,
    () => select(selector),
    () => selector.serverValue(own),
  )
}

export const keymapHook = (runtime: Runtime) =>
  function useKeymap(): Keymap {
    return keymapOf(runtime.useOwnKeymap())
  }

export const heldKeysHook = (runtime: Runtime) =>
  function useHeldKeys(): readonly string[] {
    return useValue(runtime, selectHeldKeys())
  }

export const keyHeldHook = (runtime: Runtime) =>
  function useKeyHeld<const K extends ShortcutKeys>(keys: Checked<K> | CommandRef): boolean {
    return useValue(runtime, selectKeyHeld(keys))
  }

export const pendingHook = (runtime: Runtime) =>
  function usePending(): Pending | null {
    return useValue(runtime, selectPending())
  }

export const bindingsHook = (runtime: Runtime) =>
  function useBindings(filter?: BindingsFilter): readonly BindingInfo[] {
    return useValue(runtime, selectBindings(filter))
  }

export const labelHook = (runtime: Runtime) =>
  function useShortcutLabel<const K extends ShortcutKeys>(
    keys: Checked<K> | CommandRef,
    options?: FormatOptions,
  ): string {
    return useValue(runtime, selectLabel(keys, options))
  }

export const recorderHook = (runtime: Runtime) =>
  function useRecorder(options: UseRecorderOptions = {}): RecorderState {
    const input = { keymap: runtime.useOwnKeymap(), options }
    const registration = useRegistration(
      runtime,
      () => createRecorderRegistration(() => input),
      input,
    )
    const snapshot = runtime.useStore(registration.subscribe, registration.getSnapshot, () => IDLE)
    return runtime.useMemo(
      () => ({ ...snapshot, ...registration.actions }),
      [registration, snapshot],
    )
  }

/** The props of `<Shortcuts>` that are about its layer. */
export interface ShortcutsOptions<L = ShortcutList> extends UseLayerOptions {
  /** The layer's name, for devtools and help screens. */
  readonly name?: string | undefined
  /** Shortcuts to bind in the layer. */
  readonly bindings?: L | undefined
}

/** The logic of `<KeymapProvider>`. Returns what its children inherit. */
export function useProviderComponent(
  runtime: Runtime,
  { keymap, defaults }: ProviderOptions,
): Inherited {
  const outer = runtime.useInherited()
  return runtime.useMemo(() => withProvider(outer, { keymap, defaults }), [outer, keymap, defaults])
}

/** The logic of `<Shortcuts>`. Returns what its children inherit, and the props of its element. */
export function useShortcutsComponent(
  runtime: Runtime,
  props: ShortcutsOptions<unknown>,
  hasElement: boolean,
): { readonly inherited: Inherited; readonly attributes: object } {
  const { name, bindings, priority, active, exclusive, parent, target, activateOn, ...rest } = props
  const outer = runtime.useInherited()
  const [own] = runtime.useState(() => ({ current: null }))
  const { ref: appRef, ...attributes } = rest as { ref?: Ref }
  const ref = runtime.useMemo(() => (appRef ? mergeRefs(own, appRef) : own), [own, appRef])
  const options = { priority, active, exclusive, parent, activateOn }
  const layer: LayerHandle = layerHook(runtime)(name, {
    // With no element to take them, other props are misspelt options, which the core warns of.
    ...(hasElement ? undefined : attributes),
    ...options,
    target: target === undefined && hasElement ? own : target,
  })
  shortcutsHook(runtime)((bindings ?? []) as ShortcutList, { layer })
  return {
    inherited: runtime.useMemo(() => ({ ...outer, layer }), [outer, layer]),
    attributes: { ...attributes, ref },
  }
}

type Ref = { current: unknown } | ((element: unknown) => unknown)

const mergeRefs =
  (own: { current: unknown }, other: Ref) =>
  (element: unknown): unknown => {
    own.current = element
    if (typeof other === 'function') return other(element)
    other.current = element
  }
