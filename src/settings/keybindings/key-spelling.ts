import { convertShortcut } from '../../dialects/index'
import type { Platform } from '../../index'
import { normalizeInBulk } from '../../keymap/plugin-host'
import { keyOn, stepsOn } from '../compare-keys'

/**
 * The canonical form of an entry's `key`. Keys that VS Code cannot spell, such as `a+b`, are
 * exported in our own notation, so that is read too.
 * @throws {ShortcutError} if neither notation can read it. With `suggest`, it names the nearest key.
 */
export function readKey(text: string, suggest = false): string {
  try {
    return convertShortcut(text, 'vscode', { suggest: false })[0]!
  } catch (error) {
    try {
      return normalizeInBulk(text)
    } catch {
      // The slow search for a nearest name runs only now, since "page up" is valid in our notation.
      if (suggest) convertShortcut(text, 'vscode')
      throw error
    }
  }
}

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
