import type { VimCommand } from './commands'
import { branchAt, type KeyTree } from './key-tree'
import { textOfKey } from './notation'
import type { Phrase } from './phrase'
import type { Word, WordKind } from './vocabulary'

/** What a key means to the grammar, given what came before it. */
export type Token =
  | { type: 'digit' | 'prefix' | 'quote' | 'register' | 'doubled'; key: string }
  | { type: WordKind | 'incomplete'; key: string; word: Word; character?: string }
  | { type: 'escape' | 'unknown' }

export type GrammarEvent = Token | { type: 'enter'; mode: VimCommand['mode'] }

export function readToken(
  key: string,
  phrase: Phrase,
  words: KeyTree<Word>,
  wantsRegister: boolean,
): Token {
  if (key === '<Esc>') return { type: 'escape' }
  if (wantsRegister) return /^[\w"+*-]$/.test(key) ? { type: 'register', key } : { type: 'unknown' }
  const { awaiting, prefix, operator } = phrase
  if (awaiting) {
    const character = textOfKey(key)
    return character ? { type: awaiting.kind, key, word: awaiting, character } : { type: 'unknown' }
  }
  if (prefix.length === 0) {
    if (/^[1-9]$/.test(key) || (key === '0' && phrase.digits)) return { type: 'digit', key }
    if (key === '"' && !operator) return { type: 'quote', key }
  }
  const keys = [...prefix, key]
  const branch = branchAt(words, keys)
  const beginsOperator = keys.every((each, index) => each === operator?.keys[index])
  if (beginsOperator && keys.length === operator?.keys.length) return { type: 'doubled', key }
  // `gUU` is short for `gUgU`, unless that last key is a motion, as the `w` of `gww` would be.
  if (!branch && prefix.length === 0 && key === operator?.keys.at(-1)) {
    return { type: 'doubled', key }
  }
  const word = branch?.value
  if (word) return { type: word.takesCharacter ? 'incomplete' : word.kind, key, word }
  return branch || beginsOperator ? { type: 'prefix', key } : { type: 'unknown' }
}
