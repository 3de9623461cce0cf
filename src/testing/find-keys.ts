import type { ShortcutStep } from '../index'
import { addAccent } from './accents'
import { modifierAt } from './fixed-key'
import { isDead, withoutDead, type Layout } from './layout'
import type { LevelName } from './layouts/table'

/** The codes of keys that go down together, in the order that they do. */
export type Chord = readonly string[]

// Alt goes before Shift, under which X11 would call it Meta.
const MODIFIER_ORDER = ['Meta', 'Control', 'Alt', 'Shift']
const TYPING_LEVELS: readonly LevelName[] = ['plain', 'shift', 'alt', 'shiftAlt']

/** The keys that someone with this layout presses for one step of a shortcut. Throws if there are none. */
export function keysForStep({ modifiers, keys }: ShortcutStep, layout: Layout): Chord {
  const mod = layout.platform === 'mac' ? 'Meta' : 'Control'
  const written = modifiers.map((name) => `${name === 'Mod' ? mod : name}Left`)

  const keysFor = (name: string): Chord => {
    if (/^\[\w+]$/.test(name)) return [name.slice(1, -1)]
    if (/^(Any$|Mouse|Wheel|Gamepad)/.test(name))
      throw new Error(`"${name}" is not a key on a keyboard.`)
    if (name === 'AltGraph') {
      if (layout.hasAltGraph) return ['AltRight']
      throw new Error(`${describe(layout)} has no AltGr key.`)
    }
    if (name !== 'Plus' && /^[A-Z]\w/.test(name)) return [name]
    // Nobody adds Shift to Control+1 on AZERTY: the digit row stands for its digits.
    if (/^\d$/.test(name) && (keys.length > 1 || written.length)) return [`Digit${name}`]
    const character = name === 'Plus' ? '+' : name
    const found = findForShortcut(character, written, layout)
    if (found) return found
    throw new Error(
      throughDeadKey(character, layout)
        ? `${describe(layout)} types "${character}" only through a dead key, so no one press gives it. Use type(), or press a position such as [BracketLeft].`
        : `${describe(layout)} has no key for "${character}".`,
    )
  }

  let codes = [...new Set([...written, ...keys.flatMap(keysFor)])]
  // On Windows the left Control is part of AltGr, so only the right one shows beside it.
  if (layout.platform === 'windows' && layout.hasAltGraph && codes.includes('AltRight'))
    codes = codes.map((code) => (code === 'ControlLeft' ? 'ControlRight' : code))
  const rank = (code: string): number => {
    const modifier = modifierAt(code)
    return modifier ? MODIFIER_ORDER.indexOf(modifier) : MODIFIER_ORDER.length
  }
  return codes.sort((a, b) => rank(a) - rank(b))
}

function findForShortcut(character: string, modifiers: Chord, layout: Layout): Chord | undefined {
  const { latinLegends } = layout
  const command = layout.platform === 'mac' && modifiers.includes('MetaLeft')
  // A Mac switches layouts in other scripts to Latin while Command is down.
  const first = (command && latinLegends) || layout
  // The Czech layout has brackets of its own there.
  const switched = command && layout.codes.find((code) => layout.at(code, 'command') === character)
  if (switched) return [switched]
  // With Control, Alt or Command, a dead key stands for its accent.
  const isCommand = modifiers.some((code) => code !== 'ShiftLeft')
  const matches = (typed: string): boolean => (isCommand ? withoutDead(typed) : typed) === character
  return find(matches, first) || (latinLegends && find(matches, latinLegends))
}

/** The presses that type a character: one, or a dead key and another. */
export function keysForCharacter(character: string, layout: Layout, capsLock: boolean): Chord[] {
  const fixed = { '\n': 'Enter', '\t': 'Tab', ' ': 'Space' }[character]
  if (fixed) return [[fixed]]
  const flipped = capsLock ? flipCase(character) : character
  const direct = find((typed) => typed === flipped, layout)
  const presses = direct ? [direct] : throughDeadKey(flipped, layout)
  if (presses) return presses
  throw new Error(`${describe(layout)} cannot type "${character}".`)
}

export function flipCase(character: string): string {
  const upper = character.toUpperCase()
  const flipped = upper === character ? character.toLowerCase() : upper
  // ß and µ have capitals that no key types, and that do not lead back to them.
  return flipped.toLowerCase() === character.toLowerCase() ? flipped : character
}

/** A dead key and the key after it, if together they type this character. */
export function throughDeadKey(character: string, layout: Layout): Chord[] | undefined {
  const [letter] = character.normalize('NFD')
  for (const next of [' ', letter]) {
    const dead = find((typed) => isDead(typed) && addAccent(typed, next!) === character, layout)
    const second = next === ' ' ? ['Space'] : find((typed) => typed === next, layout)
    if (dead && second) return [dead, second]
  }
}

/** The easiest chord that types something that `matches`. */
function find(matches: (typed: string) => boolean, layout: Layout): Chord | undefined {
  const places = layout.codes.flatMap((code) => {
    const level = TYPING_LEVELS.findIndex((level) => matches(layout.at(code, level)))
    // US keyboards lack the key beside the left Shift, so Shift and another key is the usual way.
    return level < 0 ? [] : [{ code, level, cost: level + (code === 'IntlBackslash' ? 1.5 : 0) }]
  })
  const [best] = places.sort((a, b) => a.cost - b.cost)
  if (!best) return undefined
  const alt = layout.platform === 'mac' ? 'AltLeft' : 'AltRight'
  return [...(best.level > 1 ? [alt] : []), ...(best.level % 2 ? ['ShiftLeft'] : []), best.code]
}

const describe = ({ name, platform }: Layout): string => `The ${name} layout on ${platform}`
