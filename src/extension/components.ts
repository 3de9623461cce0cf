// What the framework adapters need of the core.
import { coreOf } from '../keymap/core'
import type { Keymap } from '../keymap/keymap-api'
import type { Platform } from '../parser/step'

export type { Checked, CheckedMap, ShortcutKeys } from '../parser/literal'

/** Whether a layer has this name. Asking `keymap.layer` would make it. */
export const hasLayer = (keymap: Keymap, name: string): boolean => coreOf(keymap).layers.has(name)

/** Each instance of a component has its own layer, so the second "editor" is "editor 2". */
export function freeLayerName(keymap: Keymap, name = 'layer'): string {
  let free = name
  for (let count = 2; hasLayer(keymap, free); count++) free = `${name} ${count}`
  return free
}

/** The platform that the app has spelled out, on which a server and its client agree. */
export const statedPlatform = (keymap: Keymap): Platform | undefined =>
  coreOf(keymap).config.platform
