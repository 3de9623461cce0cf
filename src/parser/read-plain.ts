import { nameTable } from './names'
import { modifierBit, type Step } from './step'

const [PLUS, SPACE] = [43, 32]

// Steps never change, so every sequence can share those of a bare letter or digit.
const bare: Step[] = []

const isAlphanumeric = (code: number): boolean =>
  (code > 47 && code < 58) || ((code | 32) > 96 && (code | 32) < 123)

/**
 * A short cut through the parser for most of what programs bind: steps of modifiers and one key,
 * such as `Mod+Shift+p` and `g i`. Gives undefined for all else, right or wrong.
 */
export function readPlain(text: string): Step[] | undefined {
  const steps: Step[] = []
  let mods = 0
  for (let start = 0, at = 0; at <= text.length; at++) {
    const next = at < text.length ? text.charCodeAt(at) : SPACE
    if (isAlphanumeric(next)) continue
    if (at === start || (next !== PLUS && next !== SPACE)) return
    if (at - start === 1 && !mods && next === SPACE) {
      steps.push((bare[text.charCodeAt(start)] ??= { mods, keys: [text[start]!.toLowerCase()] }))
    } else {
      const word = text.slice(start, at).toLowerCase()
      const name = word[1] ? nameTable().get(word) : word
      // AltGr has rules of its own, and "Pause Break" is one key.
      if (!name || name === 'AltGraph' || name === 'Pause') return
      const bit = modifierBit(name)
      if (next === PLUS ? !bit || bit & mods : bit) return
      if (!bit) steps.push({ mods, keys: [name] })
      mods = bit && mods | bit
    }
    start = at + 1
  }
  // A copy has no spare room, and thousands of these are kept.
  return steps.slice()
}
