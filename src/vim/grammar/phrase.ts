import type { VimCommand } from './commands'
import type { Word } from './vocabulary'

/** The part of a command that has been typed so far. */
export interface Phrase {
  /** Every key of it, for a status line. */
  readonly keys: readonly string[]
  /** The keys of a word that is not complete, such as the `g` of `gg`. */
  readonly prefix: readonly string[]
  /** The count being typed. */
  readonly digits?: number
  /** The product of the counts before it. */
  readonly count?: number
  readonly register?: string
  readonly operator?: Word
  /** The word that waits for its character. */
  readonly awaiting?: Word
  readonly character?: string
}

export const EMPTY_PHRASE: Phrase = { keys: [], prefix: [] }

export const countOf = ({ count, digits }: Phrase): number | undefined =>
  digits === undefined ? count : (count ?? 1) * digits

/** The command that a word completes. With no word, the operator was doubled. */
export function completePhrase(
  phrase: Phrase,
  mode: VimCommand['mode'],
  word?: Word,
  character = phrase.character,
): VimCommand {
  const parts = {
    mode,
    count: countOf(phrase),
    register: phrase.register,
    operator: phrase.operator?.name,
    ...(word
      ? { [word.kind === 'builtin' ? 'action' : word.kind]: word.name }
      : { wholeLines: true }),
    character,
  }
  return { mode, ...Object.fromEntries(Object.entries(parts).filter(([, v]) => v !== undefined)) }
}
