import { characterName, isCharacter, readName } from '../extension/text'
import { ShortcutError } from '../index'
import { fail, type Piece } from './piece'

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
    return readName(text, 0)
  } catch (error) {
    if (!(error instanceof ShortcutError)) throw error
    return fail(piece, `unknown key "${piece.text.slice(0, 40)}"`, error.suggestion)
  }
}

/** Reads a piece as a modifier. `spelling` is how it is looked up. */
export const readModifier = (
  piece: Piece,
  names: Names,
  spelling = piece.text.toLowerCase(),
): Key => ({
  name: lookUp(names, spelling) ?? fail(piece, `unknown modifier "${piece.text.slice(0, 40)}"`),
  piece,
})

/** The Shift that a capital letter stands for, in dialects where case counts. */
export const shiftOf = (piece: Piece): Key[] =>
  isCharacter(piece.text) &&
  characterName(piece.text) !== piece.text.normalize() &&
  /\p{Lu}/u.test(piece.text)
    ? [{ name: 'Shift', piece }]
    : []

/**
 * A step as terminal editors mean it. A capital letter is shifted, but not under Control, where
 * both cases give the same control character.
 */
export const terminalStep = (modifiers: readonly Key[], key: Key): Key[] => [
  ...modifiers,
  ...(modifiers.some(({ name }) => name === 'Control') ? [] : shiftOf(key.piece)),
  key,
]
