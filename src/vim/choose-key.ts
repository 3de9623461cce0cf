import { isCommandLineKey } from './grammar/command-line'
import { isBrowserEditingKey } from './grammar/command-trees'
import { isInsertOrReplace } from './grammar/editing'
import type { Grammar } from './grammar/grammar'
import type { Mappings } from './grammar/mappings'
import { isNamed } from './grammar/notation'
import type { Press } from './read-press'

/** Keys that would change a field's text if the browser had them. */
const EDITING = /^<(?:CR|BS|Del)>$/

interface Situation {
  readonly grammar: Grammar
  readonly mappings: Mappings
  /** The keys that may yet become a mapping. */
  readonly held: readonly string[]
  /** The target is a text field, which must not get keys that Vim has no use for. */
  readonly inField: boolean
  /** Whether the browser gets a key although Vim has a command for it, as it does with `browserKeys`. */
  readonly isLeft: (key: string) => boolean
}

const isMapped = (key: string, { grammar, mappings, held }: Situation): boolean =>
  !!(mappings.branch(grammar.mode(), [...held, key]) ?? mappings.branch(grammar.mode(), [key]))

const isPending = ({ grammar, held }: Situation): boolean =>
  held.length > 0 || grammar.partial().keys.length > 0

/** The key that Vim takes a press for, or undefined if it leaves it to the app and the browser. */
export function chooseKey({ typed, meanings }: Press, situation: Situation): string | undefined {
  const { grammar, inField, isLeft } = situation
  const mode = grammar.mode()
  const [first] = meanings
  if (first === undefined) return undefined

  function hasCommand(key: string): boolean {
    if (mode === 'command-line') return isCommandLineKey(key)
    // With nothing to cancel, Escape is the app's, so that it can still close a dialog.
    if (grammar.isEscape(key)) return isPending(situation) || mode !== 'normal'
    return grammar.read(key).type !== 'unknown' || (isInsertOrReplace(mode) && EDITING.test(key))
  }
  // The Tab of `f<Tab>` is the command's character, and does not move the focus.
  const isArgument = grammar.partial().awaiting !== undefined
  const isKnown = (key: string): boolean =>
    isMapped(key, situation) || (hasCommand(key) && (isArgument || !isLeft(key)))

  if (isInsertOrReplace(mode) || mode === 'command-line') {
    const chord = meanings.find((key) => key !== typed && key.length > 1 && isKnown(key))
    // After `<C-r>`, Vim takes any key, or a second Control+R would reload the page.
    return chord ?? typed ?? (grammar.partial().keys.length > 0 ? first : undefined)
  }
  if (typed !== undefined && grammar.expectsText()) return typed

  const known = meanings.find(isKnown)
  if (known !== undefined) return known
  const types = typed !== undefined || EDITING.test(first)
  // The second key of `<C-w><C-s>` is the argument of the first.
  if (/^<C-w>/.test(grammar.partial().prefix[0] ?? '')) return first
  return types && (isPending(situation) || inField) ? first : undefined
}

/**
 * Whether a binding of the app's comes before Vim's command for a key. That holds for the keys that
 * apps bind: `:`, `/`, `?`, and chords and named keys beyond the arrows and `<C-r>`. A mapping, or a
 * command that is under way, keeps its key.
 */
export function yieldsToApp(key: string, situation: Situation): boolean {
  const { grammar } = situation
  if (isPending(situation) || isMapped(key, situation)) return false
  if (!isNamed(key)) return /^[:/?]$/.test(key) && !grammar.expectsText()
  const isRedo = key === '<C-r>' && grammar.mode() === 'normal'
  if (grammar.mode() === 'command-line') return false
  return !(isRedo || key === '<Esc>' || EDITING.test(key) || isBrowserEditingKey(key))
}
