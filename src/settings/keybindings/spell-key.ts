import type { Platform } from '../../index'
import { keyOn, stepsOn } from '../key-on'
import { readKey } from './read-key'

const META = { mac: 'cmd', windows: 'win', linux: 'meta' }

const NAMES: Readonly<Record<string, string>> = {
  Control: 'ctrl',
  Pause: 'pausebreak',
  '[NumpadAdd]': 'numpad_add',
  '[NumpadSubtract]': 'numpad_subtract',
  '[NumpadMultiply]': 'numpad_multiply',
  '[NumpadDivide]': 'numpad_divide',
  '[NumpadDecimal]': 'numpad_decimal',
}

/** A shortcut as VS Code writes it on a platform, or in our notation if VS Code has no way to. */
export function spellKey(key: string, platform: Platform): string {
  const spell = (name: string): string =>
    name === 'Meta'
      ? META[platform]
      : (NAMES[name] ??
        (/^\[(?!Numpad\d)./.test(name)
          ? name
          : name.replace(/^Arrow|^\[(.+)]$/, '$1').toLowerCase()))
  if (!key) return key
  const spelled = stepsOn(key, platform)
    .map(({ modifiers, keys }) => [...modifiers, ...keys].map(spell).join('+'))
    .join(' ')
  try {
    return keyOn(readKey(spelled), platform) === keyOn(key, platform) ? spelled : key
  } catch {
    return key
  }
}
