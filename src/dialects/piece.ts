import { ShortcutError } from '../index'

/** A part of the text being converted. It knows its place, so that errors point into the whole. */
export interface Piece {
  readonly whole: string
  readonly at: number
  readonly text: string
  /** Whether an error for an unknown key looks for the nearest name. */
  readonly suggest: boolean
}

/** The part of a piece from `start`, up to `end` or to its own end. */
export const slice = (piece: Piece, start: number, end?: number): Piece => ({
  whole: piece.whole,
  at: piece.at + start,
  text: piece.text.slice(start, end),
  suggest: piece.suggest,
})

export const trim = (piece: Piece): Piece =>
  slice(piece, piece.text.length - piece.text.trimStart().length, piece.text.trimEnd().length)

/** Every match of a global pattern, which must not match empty text. */
export function matches(piece: Piece, pattern: RegExp): Piece[] {
  const pieces: Piece[] = []
  // `matchAll` copies the pattern, which costs more than reading a shortcut does.
  // Nothing here leaves the loop early, so the last `exec` puts `lastIndex` back to 0.
  for (let found; (found = pattern.exec(piece.text));)
    pieces.push(slice(piece, found.index, pattern.lastIndex))
  return pieces
}

export function fail(piece: Piece, reason: string, suggestion?: string): never {
  throw new ShortcutError(piece.whole, piece.at, reason, suggestion)
}
