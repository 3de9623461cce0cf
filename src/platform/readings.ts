import { characterName } from '../parser/names'
import { ALT_GRAPH, EXACT, STANDS_FOR, TYPED, type Reading } from '../parser/reading'
import { ALT, CONTROL, META, SHIFT, type Platform } from '../parser/step'
import { levelsOf, usLevels, usPunctuation, type Layout } from './layout'

/** Greek and all that follows it in Unicode, except Latin letters and shared symbols. */
export const isOtherScript = (character: string): boolean =>
  /[^\0-\u036f\u2000-\u2bff\p{sc=Latin}]/u.test(character)

/** The shortcuts that a character key, or a dead one, could mean, apart from its position. */
export function characterReadings(
  typed: string,
  code: string,
  keyCode: number,
  down: number,
  platform: Platform,
  layout: Layout,
): Reading[] {
  const readings: Reading[] = []
  const mods = down & ~ALT_GRAPH
  const add = (character: string | undefined, without: number, rank: number): void => {
    if (character) readings.push({ key: characterName(character), mods: mods & ~without, rank })
  }
  const dead = typed === 'Dead'
  if (!dead) add(typed, 0, EXACT)
  if (/^[a-z\sİ]$/i.test(typed) || code.startsWith('Numpad')) return readings

  const shift = mods & SHIFT
  const mac = platform === 'mac'
  const digit = /^Digit(\d)$/.exec(code)?.[1]
  const letterKey = code.startsWith('Key')
  const letter = keyCode > 64 && keyCode < 91 ? String.fromCharCode(keyCode) : undefined
  const foreign = isOtherScript(typed)
  const cased = typed.toLowerCase() !== typed.toUpperCase()
  let [base, shifted] = levelsOf(layout, code, typed)
  const option = mac && typed !== base && typed !== shifted ? mods & ALT : 0
  // Under Command the key arrives unshifted.
  const unshifted = mac && mods & META && typed !== shifted

  if (!dead && !cased) {
    // A letter without case, as in Thai, may need Shift like any symbol.
    const needsShift = unshifted || (foreign && typed === base) ? 0 : shift
    for (const without of new Set([needsShift, option, needsShift | option]))
      if (without) add(typed, without, TYPED)
  }
  if (down & ALT_GRAPH) return readings

  if (option) {
    // Option has replaced the character, but the keyCode still tells the key's own.
    const own = keyCode ? usPunctuation(keyCode) : usLevels(code)[0]
    if (own) [base, shifted] = levelsOf(layout, code, own)
    if (base && isOtherScript(base)) base = undefined
    base =
      letter ??
      base ??
      (letterKey && !keyCode ? code[3] : /[,.-]/.test(own ?? '') ? own : undefined)
    add(base, 0, STANDS_FOR)
  } else if (letterKey && foreign) {
    add(letter ?? code[3], 0, STANDS_FOR)
  } else if (letterKey && !dead && !cased && !(mods & CONTROL && mods & ALT)) {
    // Hebrew has "/" on a letter key. Windows takes Control+Alt for AltGr, and that is typing.
    add(letter, 0, STANDS_FOR)
  } else if (foreign && !digit) {
    ;[base, shifted] = usLevels(code)
    add(base, 0, STANDS_FOR)
  }

  if (digit && (shift || !/\d/.test(typed))) add(digit, 0, STANDS_FOR)
  if (!shift || (cased && !option && !foreign)) return readings
  add(base, 0, STANDS_FOR)
  if (unshifted || option || foreign) {
    // Digit rows differ too much between layouts that agree on the digits.
    if (digit) shifted = layout.seen.get(code)?.[1]
    if (shifted && shifted !== typed && !/\p{L}/u.test(shifted)) {
      add(shifted, SHIFT, STANDS_FOR)
      add(shifted, 0, STANDS_FOR)
    }
  }
  return readings
}
