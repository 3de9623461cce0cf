import type { Grammar } from './grammar/grammar'
import type { Mappings } from './grammar/mappings'
import type { Press } from './read-press'

/** Keys that would change a field's text if the browser had them. */
const EDITING = /^<(?:CR|BS|Del)>$/

/** The key that Vim takes a press for, or undefined if it leaves it to the app and the browser. */
export function chooseKey(
  { typed, meanings }: Press,
  grammar: Grammar,
  mappings: Mappings,
  held: readonly string[],
  inField: boolean,
): string | undefined {
  const mode = grammar.mode()
  const isMapped = (key: string): boolean =>
    !!(mappings.branch(mode, [...held, key]) ?? mappings.branch(mode, [key]))
  const [first] = meanings
  if (first === undefined) return undefined

  if (mode === 'insert') {
    const isKnown = (key: string): boolean =>
      key === '<Esc>' || EDITING.test(key) || grammar.vocabulary.insert.next.has(key)
    const keys = meanings.filter((key) => key !== typed)
    const chord = keys.find((key) => key.length > 1 && (isMapped(key) || isKnown(key)))
    return chord ?? typed
  }
  if (typed !== undefined && grammar.wantsCharacter()) return typed

  const isPending = held.length > 0 || grammar.phrase().keys.length > 0
  const isUnderstood = (key: string): boolean =>
    // With nothing to cancel, Escape is the app's, so that it can still close a dialog.
    key === '<Esc>' ? isPending || mode !== 'normal' : grammar.read(key).type !== 'unknown'
  const known = meanings.find((key) => isMapped(key) || isUnderstood(key))
  if (known !== undefined) return known
  const types = typed !== undefined || EDITING.test(first)
  return types && (isPending || inField) ? first : undefined
}
