import { hostOf, type Keymap } from '../keymap/plugin-host'

/** Whether shortcuts made only of printable keys are on, whatever a replay has made of that. */
export function characterKeysOf(keymap: Keymap): boolean {
  const { characterKeys = true } = hostOf(keymap).environment.config
  return !!characterKeys
}
