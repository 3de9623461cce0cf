import type { CommandEntry, CommandKind } from './command-trees'
import { branchAt, type KeyTree } from './key-tree'
import { textOfKey } from './notation'
import type { PartialCommand } from './partial-command'

/** What a key means to the grammar, given what came before it. */
export type Token =
  | { type: 'digit' | 'prefix' | 'quote' | 'register' | 'doubled'; key: string }
  | { type: CommandKind | 'incomplete'; key: string; entry: CommandEntry; character?: string }
  | { type: 'escape' | 'unknown' }

const tokenOf = (key: string, entry: CommandEntry): Token => ({
  type: entry.takesCharacter ? 'incomplete' : entry.kind,
  key,
  entry,
})

/** Reads a key as part of a command's name, or as the character that a command waits for. */
export function readName(key: string, partial: PartialCommand, tree: KeyTree<CommandEntry>): Token {
  const { awaiting, prefix, operator } = partial
  if (awaiting) {
    // A Control key in place of the character may name a longer command, as in `<C-r><C-o>a`.
    const longer = branchAt(tree, [...awaiting.keys, key])?.value
    if (longer) return tokenOf(key, longer)
    const character = textOfKey(key)
    return character
      ? { type: awaiting.kind, key, entry: awaiting, character }
      : { type: 'unknown' }
  }
  const keys = [...prefix, key]
  const branch = branchAt(tree, keys)
  const beginsOperator = keys.every((each, index) => each === operator?.keys[index])
  if (beginsOperator && keys.length === operator?.keys.length) return { type: 'doubled', key }
  // `gUU` is short for `gUgU`. A last key that is a motion stays one, except in Vim's `gww` and `g??`.
  const isShortForm = !branch || /^g[w?]$/.test(operator?.name ?? '')
  if (isShortForm && prefix.length === 0 && key === operator?.keys.at(-1)) {
    return { type: 'doubled', key }
  }
  const entry = branch?.value
  if (entry) return tokenOf(key, entry)
  return branch || beginsOperator ? { type: 'prefix', key } : { type: 'unknown' }
}

/** Reads a key of a mode that has counts and registers. */
export function readToken(
  key: string,
  partial: PartialCommand,
  tree: KeyTree<CommandEntry>,
): Token {
  if (!partial.awaiting && partial.prefix.length === 0) {
    if (/^[1-9]$/.test(key) || (key === '0' && partial.digits)) return { type: 'digit', key }
    if (key === '"' && !partial.operator) return { type: 'quote', key }
  }
  return readName(key, partial, tree)
}
