import { ShortcutError } from '../index'

/** A part of the text being converted. It knows its place, so that errors point into the whole. */
export interface Piece {
  readonly whole: string
  readonly at: number
  readonly text: string
}

/** The part of a piece from `start`, up to `end` or to its own end. */
export const slice = (piece: Piece, start: number, end?: number): Piece => ({
  whole: piece.whole,
  at: piece.at + start,
  text: piece.text.slice(start, end),
})

export const trim = (piece: Piece): Piece =>
  slice(piece, piece.text.length - piece.text.trimStart().length, piece.text.trimEnd().length)

/** Every match of a global pattern. */
export const matches = (piece: Piece, pattern: RegExp): Piece[] =>
  Array.from(piece.text.matchAll(pattern), ({ 0: found, index }) =>
    slice(piece, index, index + found.length),
  )

export function fail(piece: Piece, reason: string, suggestion?: string): never {
  throw new ShortcutError(piece.whole, piece.at, reason, suggestion)
}
