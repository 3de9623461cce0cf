import { fold, isCharacter, nameTable } from '../parser/names'
import { ALT_GRAPH, ANY, STANDS_FOR, TYPED, type Key, type Reading } from '../parser/reading'
import {
  ALT,
  mainModifier,
  META,
  MOD,
  positionBit,
  SHIFT,
  type Platform,
  type Step,
} from '../parser/step'
import { isOtherScript } from './readings'

export interface SpellingOptions {
  /** `character` (the default) writes what the key types, `position` its `[Code]`. */
  readonly by?: 'character' | 'position' | undefined
  /** Writes the platform's main modifier as `Mod`. On by default. */
  readonly mod?: boolean | undefined
}

/** The step that a person would write for a key, and that this very press fires. */
export function spellKey(key: Key, platform: Platform, options: SpellingOptions): Step | undefined {
  const writable = key.readings.filter(({ key: name, mods, rank }) => {
    // Many keys are called Dead or Unidentified, so neither name would mean this one.
    if (rank === ANY || mods & ALT_GRAPH || /^(Dead|Unidentified)$/.test(name)) return false
    // A glyph such as "←" is read as the name of another key, and so is a dash after a modifier.
    if (isCharacter(name)) return !nameTable().has(name) && !(mods && /[–−]/.test(name))
    return (
      name.startsWith('Gamepad') ||
      nameTable().get((name[0] === '[' ? '[' : '') + fold(name)) === name
    )
  })
  const mods = key.mods & ~ALT_GRAPH
  const position = writable.find((read) => /^\[\w/.test(read.key))
  const named = writable.filter((read) => read !== position)
  const typed = named.findLast((read) => read.rank <= TYPED)
  const others = named.filter((read) => read.rank === STANDS_FOR)
  // The key's own character. A symbol from another level is also read without its modifier.
  const own = others.find(
    ({ key }) => !others.some((read) => read.key === key && read.mods !== mods),
  )
  // What Option or another script made of the key would mean nothing on another keyboard.
  const isLocal = (read: Reading): boolean =>
    read.key > '~' && (isOtherScript(read.key) || (platform === 'mac' && !!(mods & ALT)))
  // Under Command a Mac may report a character that the key does not show: "/" for Shift with the
  // German ß, or "~" for Option with N.
  const isUnlabelled = (read: Reading): boolean =>
    platform === 'mac' && !!(mods & META) && !!(mods & ALT || read.mods & SHIFT)
  const portable = !typed || isLocal(typed) ? (own ?? others[0]) : isUnlabelled(typed) && own
  const read = (options.by === 'position' && !key.bit && position) || portable || typed
  if (!read) return

  const main = mainModifier(platform)
  const written = read.mods & ~positionBit(read.key)
  const lone = key.bit && key.bit !== ALT_GRAPH
  return {
    mods: options.mod !== false && written & main && !lone ? (written ^ main) | MOD : written,
    keys: lone ? [] : [read.key],
  }
}
