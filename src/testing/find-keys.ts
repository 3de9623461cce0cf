import type { ShortcutStep } from '../index'
import { splitAccent } from './accents'
import { modifierAt } from './fixed-key'
import { ALTERNATE, SHIFTED, type Characters, type Layout } from './layout'

/** The codes of keys that go down together, in the order that they do. */
export type Fingering = readonly string[]

// Alt goes before Shift, under which X11 would call it Meta.
const MODIFIER_ORDER = ['Meta', 'Control', 'Alt', 'Shift']

/** The keys that someone with this layout presses for one step of a shortcut. */
export function fingerStep({ modifiers, keys }: ShortcutStep, layout: Layout): Fingering {
  const mod = layout.platform === 'mac' ? 'Meta' : 'Control'
  const written = modifiers.map((name) => `${name === 'Mod' ? mod : name}Left`)
  const alone = keys.length === 1 && !written.length
  // A Mac switches layouts in other scripts to Latin while Command is down.
  const characters =
    (layout.platform === 'mac' && written.includes('MetaLeft') && layout.latinLegends) ||
    layout.characters

  const fingerKey = (name: string): Fingering => {
    if (/^\[\w+]$/.test(name)) return [name.slice(1, -1)]
    if (/^(Any$|Mouse|Wheel|Gamepad)/.test(name))
      throw new Error(`"${name}" is not a key on a keyboard.`)
    if (name === 'AltGraph') {
      if (layout.hasAltGraph) return ['AltRight']
      throw new Error(`${describe(layout)} has no AltGr key.`)
    }
    if (name !== 'Plus' && /^[A-Z]\w/.test(name)) return [name]
    // Nobody adds Shift to Control+1 on AZERTY: the digit row stands for its digits.
    if (/^\d$/.test(name) && !alone) return [`Digit${name}`]
    const character = name === 'Plus' ? '+' : name
    const found =
      find(character, characters, layout) ??
      (layout.latinLegends && find(character, layout.latinLegends, layout))
    if (found) return found
    throw new Error(
      throughDeadKey(character, layout)
        ? `${describe(layout)} types "${character}" only through a dead key, so no one press gives it. Use type(), or press a position such as [BracketLeft].`
        : `${describe(layout)} has no key for "${character}".`,
    )
  }

  const codes = [...new Set([...written, ...keys.flatMap(fingerKey)])]
  const rank = (code: string): number => {
    const modifier = modifierAt(code)
    return modifier ? MODIFIER_ORDER.indexOf(modifier) : MODIFIER_ORDER.length
  }
  return codes.sort((a, b) => rank(a) - rank(b))
}

/** The presses that type a character: one, or a dead key and another. */
export function fingerCharacter(character: string, layout: Layout, capsLock: boolean): Fingering[] {
  const fixed = { '\n': 'Enter', '\t': 'Tab' }[character]
  if (fixed) return [[fixed]]
  const flipped = capsLock ? flipCase(character) : character
  const direct = find(flipped, layout.characters, layout)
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

function throughDeadKey(character: string, layout: Layout): Fingering[] | undefined {
  const presses = splitAccent(character)?.map((part) => find(part, layout.characters, layout))
  return presses?.every((press) => !!press) ? presses : undefined
}

function find(character: string, characters: Characters, layout: Layout): Fingering | undefined {
  if (character === ' ') return ['Space']
  const places = [...characters].flatMap(([code, levels]) => {
    const level = levels.indexOf(character)
    // US keyboards lack the key beside the left Shift, so Shift and another key is the usual way.
    return level < 0 ? [] : [{ code, level, cost: level + (code === 'IntlBackslash' ? 1.5 : 0) }]
  })
  const [best] = places.sort((a, b) => a.cost - b.cost)
  if (!best) return undefined
  const alternate = layout.platform === 'mac' ? 'AltLeft' : 'AltRight'
  return [
    ...(best.level & ALTERNATE ? [alternate] : []),
    ...(best.level & SHIFTED ? ['ShiftLeft'] : []),
    best.code,
  ]
}

const describe = ({ name, platform }: Layout): string => `The ${name} layout on ${platform}`
