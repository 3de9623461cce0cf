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

/** The shortcuts that a sequence begins with: `a` and `a b` for `a b c`. Pass text from `keyOn`. */
export function prefixesOf(pressed: string): string[] {
  const steps = pressed.split(' ')
  return steps.slice(1).map((_, i) => steps.slice(0, i + 1).join(' '))
}

/** Whether a sequence begins with a shorter shortcut. Pass text from `keyOn`. */
export const beginsWith = (pressed: string, prefix: string): boolean =>
  pressed.startsWith(`${prefix} `)

/**
 * Gives a test of whether a key may be the start of one of these shortcuts: its first steps, or one
 * key of a chord such as `j+k`.
 */
export function startsOneOf(
  shortcuts: Iterable<string>,
  platform: Platform,
): (key: string) => boolean {
  // `[KeyG]` is the key that types `g` on most layouts.
  const plain = (name: string): string => name.replace(/^\[(?:Key|Digit)(.)]$/, '$1').toLowerCase()
  const isPartOf = (step: ShortcutStep, other: ShortcutStep | undefined): boolean =>
    String(step.modifiers) === String(other?.modifiers) &&
    step.keys.every((name) => other!.keys.map(plain).includes(plain(name)))
  const size = (steps: ShortcutStep[]): number =>
    steps.reduce((sum, step) => sum + (step.keys.length || 1), 0)
  const long = [...shortcuts]
    .map((key) => stepsOn(key, platform))
    .filter((steps) => size(steps) > 1)
  return (key) => {
    const short = stepsOn(key, platform)
    return long.some(
      (steps) => size(short) < size(steps) && short.every((step, i) => isPartOf(step, steps[i])),
    )
  }
}
