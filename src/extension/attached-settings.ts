import { coreOf, type Core } from '../keymap/core'
import type { Keymap } from '../keymap/keymap-api'

type Holder = Core & { settings?: object | undefined; giveWay?: (() => void) | undefined }

/** The settings that are in force on a keymap, for a screen that is given the keymap alone. */
export const attachedSettings = (keymap: Keymap): object | undefined =>
  (coreOf(keymap) as Holder).settings

/** Makes these the keymap's settings. Gives the undo. `giveWay` is called if others come. */
export function attachSettings(keymap: Keymap, settings: object, giveWay?: () => void): () => void {
  const core: Holder = coreOf(keymap)
  if (core.settings !== settings) core.giveWay?.()
  Object.assign(core, { settings, giveWay })
  return () => {
    if (core.settings === settings) core.settings = core.giveWay = undefined
  }
}
