import { characterName } from '../parser/names'
import { ALT_GRAPH, EXACT, STANDS_FOR, TYPED, type Reading } from '../parser/reading'
import { ALT, CONTROL, META, SHIFT, type Platform } from '../parser/step'
import { usLevels } from './known-layouts'
import { levelsOf, unshiftedOf, type Layout } from './layout'

/** Greek and all that follows it in Unicode, except Latin letters and shared symbols. */
export const isOtherScript = (text: string): boolean =>
  /[^\0-\u036f\u2000-\u2bff\p{sc=Latin}]/u.test(text)

/** The index in `Levels` that these modifiers select. */
export const levelAt = (mods: number): number =>
  (mods & SHIFT ? 1 : 0) + (mods & (ALT | ALT_GRAPH) ? 2 : 0)

// Tested on a code and its character. The letter keys where Hebrew and Greek have punctuation:
const FOREIGN_PUNCTUATION = /Q[/;]|W'/
// What Shift types on the letter keys where Dvorak, Colemak, AZERTY and Bépo have punctuation:
const LATIN_PUNCTUATION = /Q"|[^Q][:-?]/
// Symbols that hardly any layout has unshifted, and those that French and German Macs have above
// the comma and period keys:
const LOOKS_SHIFTED = /[!"%&(-*:>?_{-~]|Comma[.;]|Period\//

/**
 * The shortcuts that a writing key could mean, apart from its position. `typed` is the event's key,
 * and `down` the modifiers.
 */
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
  const add = (character: string | false | undefined, without = 0, rank = STANDS_FOR): void => {
    if (character) readings.push({ key: characterName(character), mods: mods & ~without, rank })
  }
  const letterKey = code.startsWith('Key')
  const digit = code.startsWith('Digit') && code[5]
  const dead = typed === 'Dead'
  // On Windows, Chromium calls a key that types two characters Unidentified. On a Spanish Mac,
  // Option turns some letters into a space.
  const blank = dead || typed === 'Unidentified' || (!typed.trim() && (letterKey || digit))
  if (!blank) add(typed, 0, EXACT)
  if ((!blank && /^[a-z\sİ]$/i.test(typed)) || code.startsWith('Numpad')) return readings

  const shift = mods & SHIFT
  const option = platform === 'mac' ? mods & ALT : 0
  const command = platform === 'mac' && mods & META
  // Option types Greek letters on Latin layouts too.
  const foreign = !option && isOtherScript(typed)
  const foreignLayout = foreign || isOtherScript(unshiftedOf(layout))
  const cased = !blank && typed.toLowerCase() !== typed.toUpperCase()
  const us = usLevels(code)
  // Without Command or Control, Option decides the character. Events from scripts have no keyCode.
  const optionTypes = keyCode && option && !(mods & (META | CONTROL))
  const likeUs =
    us.includes(typed, optionTypes ? 2 : 0) || (dead && keyCode === 192 && us[0] === '`')
  // Under Command most Mac layouts report the key as if Shift were up.
  const ignoresShift =
    command && !(option || blank || typed === us[1] || LOOKS_SHIFTED.test(code + typed))
  const known = levelsOf(layout, code, likeUs, ignoresShift ? typed : undefined)
  // Keyboards for other scripts have the US characters printed on them too.
  const legend = !digit && (foreign || (foreignLayout && known[0]! > '~'))
  const levels = legend ? us : known
  const [base, shifted] = levels

  // The character typed, without the Shift or Option that it took to type it.
  if (!blank && !cased) {
    // A letter without case, as in Thai, may need Shift like any symbol.
    const isUnshifted = command
      ? typed === base || (ignoresShift && typed !== shifted)
      : foreign && typed === known[0]
    const needsShift = isUnshifted ? 0 : shift
    const needsOption =
      optionTypes || (typed !== base && !(shift && typed === shifted)) ? option : 0
    if (needsShift) add(typed, needsShift, TYPED)
    if (needsOption) add(typed, needsOption, TYPED)
    if (needsShift && needsOption) add(typed, needsShift | needsOption, TYPED)
  }

  // The symbol that the key would have typed, had Command, Option or a dead key not hidden it.
  const addSymbol = (symbol: string | undefined, without: number): void => {
    if (symbol === typed || /[\p{L}\d\s]/u.test(symbol!)) return
    add(symbol, without)
    add(symbol, 0)
  }
  const hidden = levels[levelAt(shift | option | (down & ALT_GRAPH))]
  // A dead key's symbol must be an accent: the map may be that of another layout.
  const isAccent = dead && mods & ~(shift | option) && /['"~\p{Sk}]/u.test(hidden!)
  if (command ? shift | option || dead : isAccent) addSymbol(hidden, shift | option)
  if (down & ALT_GRAPH) return readings

  // The key's own letter, digit or punctuation, with all the modifiers that are down.
  // A letter's keyCode is always right, and on Windows every key that stands for a letter has one.
  // Elsewhere the keyCode may follow the symbol typed, and the position has to tell.
  const letter = keyCode > 64 && keyCode < 91 && String.fromCharCode(keyCode)
  if (option) {
    const byPosition = letterKey && (foreignLayout || !keyCode || typed <= '~')
    add(letter || (!(letterKey && foreignLayout) && base) || (byPosition && code[3]))
  } else if (
    letterKey &&
    (foreign || blank || !(cased || chordTypes(typed, code, down, platform, layout)))
  ) {
    const looksForeign = shift
      ? !dead && !LATIN_PUNCTUATION.test(code + typed)
      : FOREIGN_PUNCTUATION.test(code + typed)
    // Under Command other scripts arrive in Latin, so punctuation is that of Dvorak or AZERTY.
    add(
      letter ||
        ((foreignLayout || (platform !== 'windows' && !command && looksForeign)) && code[3]),
    )
  }
  if (digit && (shift || !/\d/.test(typed))) add(digit)
  if (!option && (legend || (shift && !cased && !foreign))) add(base)
  // Markup for @github/hotkey names Command+Shift+8 by its US character, as `Mod+Shift+*`.
  if (command && shift && !shifted && typed === digit) add(us[1])
  if (shift && (option || legend)) addSymbol(shifted, SHIFT)
  return readings
}

/** Whether a writing key types a character although Control or Alt is down. Only Windows has that. */
export function chordTypes(
  typed: string,
  code: string,
  mods: number,
  platform: Platform,
  layout: Layout,
): boolean {
  if (platform !== 'windows' || mods & META) return false
  // Alt with digits of the numpad types a character by its number.
  if (code.startsWith('Numpad')) return mods === ALT && /\d/.test(code)
  if (!(mods & CONTROL && code)) return false
  // Control+Shift types joiners and direction marks on Arabic, Hebrew, Persian and Indian layouts.
  if (!(mods & ALT)) return !!(mods & ALT_GRAPH) || /[\p{Cf}₹]/u.test(typed)
  // Control+Alt stands for AltGr. Chromium, which has a layout map, flags that as AltGraph. Firefox
  // only reports a character other than the key's own.
  if (
    /^[a-z\d ]$/i.test(typed) ||
    (layout.map.size && (isOtherScript(typed) || FOREIGN_PUNCTUATION.test(code + typed)))
  )
    return false
  const [base, shifted] = levelsOf(layout, code, usLevels(code).includes(typed))
  return typed.toLowerCase() !== base && !(mods & SHIFT && typed === shifted)
}
