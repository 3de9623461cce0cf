import { parseShortcut, type Modifier, type Platform, type ShortcutStep } from '../index'

/** The steps of a shortcut with `Mod` as a platform has it, and modifiers in a fixed order. */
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

/** Text that is equal for shortcuts that are the same on a platform, as `Mod+s` and `Meta+s` are. */
export const keyOn = (key: string, platform: Platform): string =>
  key &&
  stepsOn(key, platform)
    .map(({ modifiers, keys }) => [...modifiers, ...[...keys].sort()].join('+'))
    .join(' ')
