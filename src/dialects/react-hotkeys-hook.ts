import { readKey, type Alternatives, type Key, type Names } from './key'
import type { Piece } from './piece'
import { readList } from './read-list'

// It matches `event.code`, less any "Key", "Digit" or "Numpad".
const POSITION =
  /^(?:backquote|minus|equal|bracket(?:left|right)|backslash|semicolon|quote|comma|period|slash|intl\w+|(?:shift|control|alt|meta)(?:left|right))$/i

const NAMES: Names = {
  '*': 'Any',
  add: '[NumpadAdd]',
  subtract: '[NumpadSubtract]',
  multiply: '[NumpadMultiply]',
  divide: '[NumpadDivide]',
  decimal: '[NumpadDecimal]',
}

const readCode = (piece: Piece): Key =>
  readKey(
    piece,
    POSITION.test(piece.text) ? { [piece.text.toLowerCase()]: `[${piece.text}]` } : NAMES,
  )

/** `ctrl+s, g>h`. */
export const readReactHotkeysHook = (source: Piece): Alternatives =>
  readList(source, { chord: '+', step: '>', alternative: ',', readKey: readCode })
