import {
  freeLayerName as freeName,
  hostOf,
  type Keymap,
  type Platform,
} from '../keymap/plugin-host'

export type { Checked, CheckedMap, ShortcutKeys } from '../keymap/plugin-host'

export const hasLayer = (keymap: Keymap, name: string): boolean =>
  hostOf(keymap).registry.layers.byName.has(name)
export const freeLayerName = (keymap: Keymap, name?: string): string =>
  freeName(hostOf(keymap), name)
/** The platform that the app has spelled out, on which a server and its client agree. */
export const statedPlatform = (keymap: Keymap): Platform | undefined =>
  hostOf(keymap).environment.config.platform
