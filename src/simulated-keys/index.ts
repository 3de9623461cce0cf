// Makes the events that pressing a shortcut would give, on the layout as far as it is known.
// Not a subpath of the package: `explain` and `bindActor` share it.
import type { KeyEventLike } from '../index'
import {
  ALT,
  characterName,
  CONTROL,
  isCharacter,
  levelsOf,
  META,
  modifierBit,
  modifierNames,
  modifiersOn,
  positionBit,
  SHIFT,
  unshiftedOf,
  usLevels,
  type KeyReader,
  type Layout,
  type Levels,
  type Step,
} from '../keymap/plugin-host'

interface SimulatedKey {
  readonly key: string
  readonly code: string
  readonly needsShift?: boolean
}

const PUNCTUATION =
  'Semicolon Equal Comma Minus Period Slash Backquote BracketLeft Backslash BracketRight Quote'
const NUMPAD = 'Add + Subtract - Multiply * Divide / Decimal . Equal = Enter Enter'

const characterCodes = (): string[] => [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `Key${letter}`),
  ...[...'0123456789'].map((digit) => `Digit${digit}`),
  ...PUNCTUATION.split(' '),
]

/** What a key types on the user's layout as far as that is known, and otherwise on the US one. */
function levelsAt(layout: Layout, code: string): Levels {
  const us = code.startsWith('Key') ? [code[3]!.toLowerCase(), code[3]] : usLevels(code)
  const [base = us[0], shifted] = levelsOf(layout, code, false)
  const upper = base?.toUpperCase()
  return [base, shifted ?? (base === us[0] ? us[1] : upper === base ? undefined : upper)]
}

function atPosition(layout: Layout, code: string, shift: boolean): SimulatedKey {
  const [base, shifted] = levelsAt(layout, code)
  const pad = /^Numpad(\w+)/.exec(code)?.[1]
  const words = NUMPAD.split(' ')
  const key =
    modifierNames(positionBit(`[${code}]`))[0] ??
    (pad && (words.includes(pad) ? words[words.indexOf(pad) + 1] : pad)) ??
    (code === 'Space' ? ' ' : ((shift ? shifted : undefined) ?? base ?? code))
  return { key, code }
}

function find(layout: Layout, name: string, shift: boolean): SimulatedKey {
  if (/^\[\w/.test(name)) return atPosition(layout, name.slice(1, -1), shift)
  if (name === 'Space') return { key: ' ', code: name }
  const typed = name === 'Plus' ? '+' : name
  if (!isCharacter(typed)) return { key: name, code: name }
  // What is known of the layout comes before what is only assumed.
  const codes = [...layout.seen.keys(), ...layout.map.keys(), ...characterCodes()].filter(
    (code) => !code.startsWith('Numpad'),
  )
  const on = (level: 0 | 1): string | undefined =>
    codes.find((code) => characterName(levelsAt(layout, code)[level] ?? '') === name)
  const [base, shifted] = [on(0), on(1)]
  if (base) return atPosition(layout, base, shift)
  const cased = typed.toUpperCase() !== typed
  return { key: typed, code: shifted ?? '', needsShift: !!shifted && !cased }
}

/** The keydowns that press one step, modifiers first, and the keyups that end it. */
export function simulateStep(
  { layout, platform }: KeyReader,
  step: Step,
): { readonly downs: KeyEventLike[]; readonly ups: KeyEventLike[] } {
  const written = modifiersOn(step, platform)
  // Under Command a Mac reports a key unshifted, except on AZERTY.
  const unshifted = platform === 'mac' && written & META && !unshiftedOf(layout).includes('&')
  const keys = step.keys.map((name) => {
    const found = find(layout, name, !!(written & SHIFT) && !unshifted)
    const base = unshifted && found.needsShift && levelsAt(layout, found.code)[0]
    return base ? { ...found, key: base } : found
  })
  const own = keys.reduce((bits, { key }) => bits | modifierBit(key), 0)
  const needed = (written | (keys.some(({ needsShift }) => needsShift) ? SHIFT : 0)) & ~own
  const pressed = [...modifierNames(needed).map((key) => ({ key, code: `${key}Left` })), ...keys]
  const event = (
    type: string,
    { key, code }: SimulatedKey,
    down: readonly SimulatedKey[],
  ): KeyEventLike => {
    const mods = down.reduce((bits, other) => bits | modifierBit(other.key), 0)
    const [ctrlKey, altKey, shiftKey, metaKey] = [CONTROL, ALT, SHIFT, META].map(
      (bit) => !!(mods & bit),
    )
    return { type, key, code, ctrlKey, altKey, shiftKey, metaKey }
  }
  return {
    downs: pressed.map((one, i) => event('keydown', one, pressed.slice(0, i + 1))),
    ups: pressed.map((one, i) => event('keyup', one, pressed.slice(0, i))).reverse(),
  }
}
