import { parseShortcut, type Modifier, type Platform, type ShortcutStep } from '../index'

/**
 * The steps of a shortcut, with `Mod` replaced by the platform's own key and the modifiers in a
 * fixed order.
 */
export function stepsOn(key: string, platform: Platform): ShortcutStep[] {
  const main = platform === 'mac' ? 'Meta' : 'Control'
  const order: Modifier[] = ['Control', 'Shift', 'Alt', 'Meta']
  return parseShortcut(key).map(({ modifiers, keys }) => ({
    modifiers: order.filter(
      (name) => modifiers.includes(name) || (name === main && modifiers.includes('Mod')),
    ),
    keys,
  }))
}

/** A shortcut as text to compare. `Mod+s` and `Meta+s` give the same text on a Mac. */
export const keyOn = (key: string, platform: Platform): string =>
  key &&
  stepsOn(key, platform)
    .map(({ modifiers, keys }) => [...modifiers, ...[...keys].sort()].join('+'))
    .join(' ')
