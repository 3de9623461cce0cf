import { coreOf, type Core } from '../keymap/core'
import type { Keymap } from '../keymap/keymap-api'

type Holder = Core & { settings?: object | undefined }

/** The settings that are in force on a keymap, for a screen that is given the keymap alone. */
export const attachedSettings = (keymap: Keymap): object | undefined =>
  (coreOf(keymap) as Holder).settings

/** Makes these the keymap's settings. Gives the undo. */
export function attachSettings(keymap: Keymap, settings: object): () => void {
  const core: Holder = coreOf(keymap)
  core.settings = settings
  return () => {
    if (core.settings === settings) core.settings = undefined
  }
}
