import { ALT, CONTROL, META, SHIFT, STANDS_FOR, type Key } from '../keymap/plugin-host'
import type { Platform } from '../index'
import { KEY_NAMES, spellKey } from './grammar/notation'

/** A key press in Vim's terms. */
export interface Press {
  /** The character that it types, if it types one. */
  readonly typed: string | undefined
  /** The keys that it could be as a command, the likeliest first. */
  readonly meanings: readonly string[]
}

const characterOf = (name: string): string =>
  name === 'Space' ? ' ' : name === 'Plus' ? '+' : name

const modifiersOf = (mods: number): string =>
  (mods & CONTROL ? 'C' : '') +
  (mods & ALT ? 'A' : '') +
  (mods & SHIFT ? 'S' : '') +
  (mods & META ? 'D' : '')

export function readPress(key: Key, event: KeyboardEvent, platform: Platform): Press {
  const { name, mods, readings } = key
  if (!key.printable) {
    // Shift is often still down from the capital before, so Shift+Escape counts as Escape.
    const own = /^(?:Escape|Enter|Backspace)$/.test(name) ? mods & ~SHIFT : mods
    return { typed: undefined, meanings: [spellKey(modifiersOf(own), KEY_NAMES[name] ?? name)] }
  }
  if (name === 'Dead' || name === 'Unidentified') return { typed: undefined, meanings: [] }

  const characters = readings.filter(({ key }) => key !== 'Any' && !/^\[\w/.test(key))
  const chords = characters.map(({ key, mods }) => spellKey(modifiersOf(mods), characterOf(key)))
  if (mods & (CONTROL | META) || (mods & ALT && platform !== 'mac')) {
    return { typed: undefined, meanings: chords }
  }

  // For a key that the keymap remaps, the new name counts and not `event.key`.
  const character = characterOf(name)
  const isRemapped = character.toLowerCase() !== event.key.toLowerCase() && event.key !== 'İ'
  const typed = isRemapped ? spellKey(modifiersOf(mods & SHIFT), character) : event.key
  if (mods & ALT) return { typed, meanings: [typed, ...chords] }

  const others = characters.filter(({ rank }) => rank === STANDS_FOR)
  const letter = others.find(({ key }) => /^[a-z]$/.test(key))?.key
  if (letter) {
    const hasCase = typed.toLowerCase() !== typed.toUpperCase()
    const isUpper = hasCase ? typed !== typed.toLowerCase() : mods & SHIFT
    return { typed, meanings: [isUpper ? letter.toUpperCase() : letter, typed] }
  }
  // The keymap also reads `:` as Shift+`;`. Vim must not take that for its `;` command.
  const symbols = others.filter((reading) => !(reading.mods & SHIFT))
  return { typed, meanings: [typed, ...symbols.map(({ key }) => characterOf(key))] }
}
