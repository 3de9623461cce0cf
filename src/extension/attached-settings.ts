import { hostOf, type Keymap } from '../keymap/plugin-host'

interface Slot {
  settings?: object | undefined
  giveWay?: (() => void) | undefined
}

const slotOf = (keymap: Keymap): Slot => hostOf(keymap).shared('settings', () => ({}))

/** The settings that are in force on a keymap, for a screen that is given the keymap alone. */
export const attachedSettings = (keymap: Keymap): object | undefined => slotOf(keymap).settings

/** Makes these the keymap's settings. Gives the undo. `giveWay` is called if others come. */
export function attachSettings(keymap: Keymap, settings: object, giveWay?: () => void): () => void {
  const slot = slotOf(keymap)
  if (slot.settings !== settings) slot.giveWay?.()
  Object.assign(slot, { settings, giveWay })
  return () => {
    if (slot.settings === settings) slot.settings = slot.giveWay = undefined
  }
}
