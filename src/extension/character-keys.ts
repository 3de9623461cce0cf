import { coreOf } from '../keymap/core'
import type { Keymap } from '../keymap/keymap-api'

/** Whether shortcuts made only of printable keys are on, whatever a replay has made of that. */
export function characterKeysOf(keymap: Keymap): boolean {
  const { characterKeys = true } = coreOf(keymap).config
  return !!characterKeys
}
