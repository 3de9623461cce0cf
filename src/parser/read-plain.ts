import { nameTable } from './names'
import { modifierBit, type Step } from './step'

const SPACE = 32
const STEP = /(?:[a-z]+\+)*[a-z\d]+(?![^ ])/iy
// Limits the cache of prefixes. A program has few, but an imported file could have any number.
const MOST_PREFIXES = 200

/** The steps of a bare letter or digit, by its code. Steps never change, so sequences share them. */
const bare: (Step | undefined)[] = []
/** Text such as `Mod+Shift+`, to its modifiers. */
const prefixes = new Map<string, number>()
const scratch: Step[] = []

/**
 * The parser's fast path, for most of what programs bind: steps of modifiers and one key,
 * such as `Mod+Shift+p` and `g i`. Gives undefined for all else, right or wrong.
 */
export function readPlain(text: string): Step[] | undefined {
  let count = 0
  for (let at = 0; at <= text.length; at++) {
    const code = text.charCodeAt(at)
    const isBare = code < 128 && (at + 1 === text.length || text.charCodeAt(at + 1) === SPACE)
    const step = isBare ? (bare[code] ??= readStep(text, at)) : readStep(text, at)
    if (!step) return
    scratch[count++] = step
    at = isBare ? at + 1 : STEP.lastIndex
  }
  // A sliced array has no spare capacity, which saves memory with thousands of bindings.
  return scratch.slice(0, count)
}

/** Leaves `STEP.lastIndex` at the end of the step. */
function readStep(text: string, start: number): Step | undefined {
  STEP.lastIndex = start
  if (!STEP.test(text)) return
  const end = STEP.lastIndex
  const split = Math.max(text.lastIndexOf('+', end - 1) + 1, start)
  const prefix = text.slice(start, split)
  const mods = prefix ? (prefixes.get(prefix) ?? readPrefix(prefix)) : 0
  const word = text.slice(split, end).toLowerCase()
  const name = word[1] ? nameTable().get(word) : word
  // AltGr has rules of its own, and "Pause Break" and "Caps Lock" are one key each.
  if (mods === undefined || !name || /AltG|Pause|Caps/.test(name)) return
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
