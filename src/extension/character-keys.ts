import { coreOf } from '../keymap/core'
import type { Keymap } from '../keymap/keymap-api'

/** Whether shortcuts made only of printable keys are on. */
export const characterKeysOf = (keymap: Keymap): boolean => coreOf(keymap).characterKeys
