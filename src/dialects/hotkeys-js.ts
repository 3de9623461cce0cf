import { readKey, type Alternatives, type Names } from './key'
import type { Piece } from './piece'
import { readList } from './read-list'

// It matches key codes, so "{" is only another name for the "[" key.
const NAMES: Names = {
  '*': 'Any',
  '{': '[',
  '}': ']',
  num_multiply: '[NumpadMultiply]',
  num_subtract: '[NumpadSubtract]',
  num_decimal: '[NumpadDecimal]',
  num_divide: '[NumpadDivide]',
  num_enter: '[NumpadEnter]',
}

/** `ctrl+a+s, ⌘+r`. It has no sequences. */
export const readHotkeysJs = (source: Piece): Alternatives =>
  readList(source, {
    chord: '+',
    step: '',
    alternative: ',',
    readKey: (key) => readKey(key, NAMES),
  })
