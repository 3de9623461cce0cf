import { noSuggestion, readName } from '../keymap/plugin-host'
import { ShortcutError } from '../index'
import { fail, matches, slice, type Piece } from './piece'

/** A key or modifier by its canonical name, and where it was written. */
export interface Key {
  readonly name: string
  readonly piece: Piece
}

/** Alternatives, each a list of steps, each a list of keys. */
export type Alternatives = Key[][][]

/** A dialect's own names in lower case, each to the name in our notation. */
export type Names = Readonly<Record<string, string>>

export const lookUp = (names: Names, word: string): string | undefined =>
  Object.hasOwn(names, word) ? names[word] : undefined

/** Reads a piece as one key: by the dialect's names, or else by ours. */
export function readKey(piece: Piece, names: Names = {}): Key {
  if (piece.text === ' ') return { name: 'Space', piece }
  if (!piece.text) fail(piece, 'expected a key')
  const text = lookUp(names, piece.text.toLowerCase()) ?? piece.text
  const [name, written] = readAt(piece, text)
  if (written !== text) fail(piece, `"${piece.text.slice(0, 40)}" is not one key`)
  return { name, piece }
}

function readAt(piece: Piece, text: string): readonly [string, string] {
  try {
    return readName(text, 0, piece.suggest ? undefined : noSuggestion)
  } catch (error) {
    if (!(error instanceof ShortcutError)) throw error
    return fail(piece, `unknown key "${piece.text.slice(0, 40)}"`, error.suggestion)
  }
}

/**
 * Takes the modifiers off the front of a step. The sticky `prefix` matches one with the sign after
 * it. A name is looked up as written, and then in lower case.
 */
export function readModifiers(
  step: Piece,
  prefix: RegExp,
  names: Names,
): [modifiers: Key[], rest: Piece] {
  const prefixes = matches(step, prefix)
  const modifiers = prefixes.map((found) => {
    const piece = slice(found, 0, -1)
    const name = lookUp(names, piece.text) ?? lookUp(names, piece.text.toLowerCase())
    return { name: name ?? fail(piece, `unknown modifier "${piece.text.slice(0, 40)}"`), piece }
  })
  const rest = slice(
    step,
    prefixes.reduce((length, { text }) => length + text.length, 0),
  )
  if (/^\w+[+-]$/.test(rest.text))
    fail(slice(rest, rest.text.length - 1), `no key after "${rest.text.at(-1)}"`)
  return [modifiers, rest]
}

/** The Shift that a capital letter stands for, in dialects where case counts. */
export const shiftOf = (piece: Piece): Key[] =>
  /^\p{Lu}\p{M}*$/u.test(piece.text) ? [{ name: 'Shift', piece }] : []

/**
 * A step as terminal editors mean it. A capital letter is shifted, but not under Control, where
 * both cases give the same control character.
 */
export const terminalStep = (modifiers: readonly Key[], key: Key): Key[] => [
  ...modifiers,
  ...(modifiers.some(({ name }) => name === 'Control') ? [] : shiftOf(key.piece)),
  key,
]
