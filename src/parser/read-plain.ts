import { nameTable } from './names'
import { modifierBit, type Step } from './step'

const SPACE = 32
const STEP = /((?:[a-z]+\+)*)([a-z\d]+)(?![^ ])/iy
// A program spells its modifiers in a few ways. A file from elsewhere could go on for ever.
const MOST_PREFIXES = 200

/** The steps of a bare letter or digit, by its code. Steps never change, so sequences share them. */
const bare: Step[] = []
/** Text such as `Mod+Shift+`, to its modifiers. */
const prefixes = new Map<string, number>()
const scratch: Step[] = []

/**
 * A short cut through the parser for most of what programs bind: steps of modifiers and one key,
 * such as `Mod+Shift+p` and `g i`. Gives undefined for all else, right or wrong.
 */
export function readPlain(text: string): Step[] | undefined {
  let count = 0
  for (let at = 0; at <= text.length; at++) {
    const code = text.charCodeAt(at)
    const isBare = at + 1 === text.length || text.charCodeAt(at + 1) === SPACE
    let step = isBare ? bare[code] : undefined
    if (step) at++
    else {
      STEP.lastIndex = at
      const found = STEP.exec(text)
      if (!(step = found ? readStep(found[1]!, found[2]!.toLowerCase()) : undefined)) return
      if (isBare) bare[code] = step
      at = STEP.lastIndex
    }
    scratch[count++] = step
  }
  // A copy has no spare room, and thousands of these are kept.
  return scratch.slice(0, count)
}

function readStep(prefix: string, word: string): Step | undefined {
  const mods = prefix ? (prefixes.get(prefix) ?? readPrefix(prefix)) : 0
  const name = word[1] ? nameTable().get(word) : word
  // AltGr has rules of its own, and "Pause Break" is one key.
  if (mods === undefined || !name || name === 'AltGraph' || name === 'Pause') return
  return modifierBit(name) ? undefined : { mods, keys: [name] }
}

function readPrefix(prefix: string): number | undefined {
  let mods = 0
  for (const word of prefix.slice(0, -1).toLowerCase().split('+')) {
    const bit = modifierBit(nameTable().get(word) ?? '')
    if (!bit || bit & mods) return
    mods |= bit
  }
  if (prefixes.size < MOST_PREFIXES) prefixes.set(prefix, mods)
  return mods
}
