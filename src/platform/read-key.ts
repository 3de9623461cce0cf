import { characterName, isCharacter, nameTable } from '../parser/names'
import { ALT_GRAPH, ANY, EXACT, type Key, type Reading } from '../parser/reading'
import { modifierBit, positionBit, type Platform } from '../parser/step'
import type { Layout } from './layout'
import { characterReadings, chordTypes } from './readings'

/** What reading a key depends on, besides the event. */
export interface KeyReader {
  platform: Platform
  readonly layout: Layout
  /** A key's name or `[Code]`, to the one that it stands for. */
  remap?: ReadonlyMap<string, string> | undefined
}

/** The event's `key` under its W3C name, whatever the browser calls it. */
export function keyValue(key: string, code: string, shift: boolean, platform: Platform): string {
  if (key.length < 2) return key
  // X11 gives the Alt key the Meta keysym under Shift.
  if (key === 'Meta') return shift && platform !== 'mac' && code.startsWith('Alt') ? 'Alt' : key
  if (key === 'AltGraph' && platform === 'mac') return 'Alt'
  // WebKitGTK has no name for Shift+Tab.
  if (key === 'Unidentified' && code === 'Tab') return code
  const name = nameTable().get(key.toLowerCase())
  return name === 'Space' ? ' ' : name && /^\w\w/.test(name) ? name : key
}

/** The modifier bit of a key's value, AltGr included. */
export const bitOf = (value: string): number =>
  value === 'AltGraph' ? ALT_GRAPH : modifierBit(value)

/** Reads a keydown. `others` are the modifiers that other keys hold down. */
export function readKey(
  { platform, layout, remap }: KeyReader,
  id: string,
  value: string,
  code: string,
  keyCode: number,
  others: number,
): Key {
  const nameOf = (key: string): string => (isCharacter(key) ? characterName(key) : key)
  let position = `[${code}]`
  const standsFor = remap?.get(position) ?? remap?.get(nameOf(value))
  if (standsFor && /^\[\w/.test(standsFor)) [position, value] = [standsFor, 'Unidentified']
  else if (standsFor) value = standsFor === 'Space' ? ' ' : standsFor === 'Plus' ? '+' : standsFor

  const name = nameOf(value)
  const bit = bitOf(name)
  const mods = others | bit
  const modifier = !!bit || /^(Fn|Symbol|.+Lock)$/.test(name)
  // Some keys type two characters at once, as the Arabic lam-alef does. On Windows, Chromium calls
  // those Unidentified.
  const printable = /^(Dead|Unidentified\[Key|(?![A-Z]\w))/.test(value + position)
  const readings: Reading[] = printable
    ? characterReadings(value, standsFor ? '' : code, keyCode, mods, platform, layout)
    : []
  if (!printable || name === 'Dead')
    readings.push({ key: name, mods: mods & ~ALT_GRAPH, rank: EXACT })
  if (code)
    readings.push({ key: position, mods: (others & ~bit) | positionBit(position), rank: EXACT })
  if (!modifier) readings.push({ key: 'Any', mods, rank: ANY })
  const noKeyup = name === 'Dead' || name === 'CapsLock'
  const typing = printable && chordTypes(value, code, mods, platform, layout)
  return { id, name, code, mods, bit, modifier, printable, noKeyup, readings, typing }
}

/** `readKey` with a cache: a key that is pressed as it was last time gives the same `Key`. */
export const readKeyCached: typeof readKey = (reader, id, value, code, keyCode, others): Key => {
  const read = (reader.layout.read ??= new Map())
  const last = read.get(value)
  if (last?.[1] === code && last[2] === keyCode && last[3] === others) return last[0]
  const key = readKey(reader, id, value, code, keyCode, others)
  read.set(value, [key, code, keyCode, others])
  return key
}
