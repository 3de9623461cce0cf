import type { Checked, ShortcutKeys } from '../../../extension/components'
import type { FormatOptions, Keymap, Pending } from '../../../index'
import {
  createRecorderSlot,
  IDLE,
  type RecorderState,
  type UseRecorderOptions,
} from '../recorder-slot'
import { keymapOf } from '../scope'
import { selectBindings, type BindingInfo, type BindingsFilter } from '../select-bindings'
import {
  selectHeldKeys,
  selectKeyHeld,
  selectLabel,
  selectPending,
  type CommandRef,
  type Selector,
} from '../selectors'
import { useSlot, type Runtime } from './runtime'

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
    () => selector.before(own),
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
  function useKeyHeld<const K extends ShortcutKeys>(keys: Checked<K>): boolean {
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
    const slot = useSlot(runtime, () => createRecorderSlot(() => input), input)
    const snapshot = runtime.useStore(slot.subscribe, slot.getSnapshot, () => IDLE)
    return runtime.useMemo(() => ({ ...snapshot, ...slot.actions }), [slot, snapshot])
  }
