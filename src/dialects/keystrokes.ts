import { readKey, type Alternatives, type Key } from './key'
import type { Piece } from './piece'
import { readList } from './read-list'

const readKeyOrCode = (piece: Piece): Key =>
  readKey(
    piece,
    /^@\w\w+$/.test(piece.text) ? { [piece.text.toLowerCase()]: `[${piece.text.slice(1)}]` } : {},
  )

/** `control > y, r`. Its ">" is a chord that is pressed in order, and it has no alternatives. */
export const readKeystrokes = (source: Piece): Alternatives =>
  readList(source, {
    chord: '+>',
    step: ',',
    alternative: '',
    escape: '\\',
    readKey: readKeyOrCode,
  })
