import type { Checked, ShortcutKeys } from '../../../extension/components'
import type { Handler } from '../../../index'
import { nextTurn } from '../activation-order'
import { nameAndOptions, type LayerArguments } from '../follow-layer'
import type { LayerHandle } from '../layer-handle'
import { createLayerSlot, type UseLayerOptions } from '../layer-slot'
import { given } from '../scope'
import {
  wantAll,
  wantOne,
  type CheckedList,
  type ShortcutList,
  type ShortcutOptions,
} from '../shortcut-list'
import { createShortcutSlot } from '../shortcut-slot'
import { useSlot, type Runtime } from './runtime'

export const shortcutHook = (runtime: Runtime) =>
  function useShortcut<const K extends ShortcutKeys>(
    keys: Checked<K>,
    handler: Handler,
    options?: ShortcutOptions,
  ): void {
    const wanted = [wantOne(keys, handler, options)]
    useSlot(runtime, createShortcutSlot, { scope: runtime.useScope(), wanted })
  }

export const shortcutsHook = (runtime: Runtime) =>
  function useShortcuts<const L extends ShortcutList>(
    shortcuts: CheckedList<L>,
    options?: ShortcutOptions,
  ): void {
    const wanted = wantAll(shortcuts, given(options))
    useSlot(runtime, createShortcutSlot, { scope: runtime.useScope(), wanted })
  }

export const layerHook = (runtime: Runtime) =>
  function useLayer(...args: LayerArguments<UseLayerOptions, string | undefined>): LayerHandle {
    const [name, options = {}] = nameAndOptions(args)
    const input = { scope: runtime.useScope(), name, options, turn: nextTurn() }
    return useSlot(runtime, createLayerSlot, input).handle
  }
