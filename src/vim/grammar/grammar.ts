import type { AnyActorRef } from 'xstate'
import type { VimCommand, VimMode } from './commands'
import type { Sentence } from './grammar-machine'
import type { Phrase } from './phrase'
import { readToken, type GrammarEvent, type Token } from './read-token'
import type { Vocabulary } from './vocabulary'

/** Asks questions of a running grammar chart and sends keys to it. */
export interface Grammar {
  readonly vocabulary: Vocabulary
  mode(): VimMode
  phrase(): Phrase
  /** Whether the next key is a character argument, to be taken as it was typed. */
  wantsCharacter(): boolean
  /** Whether a mapping may replace a key: not inside a word, nor the `0` of a count. */
  canMap(key: string): boolean
  read(key: string): Token
  /** Returns the command that the token completed, if any. */
  send(token: Token): Sentence | undefined
  enter(mode: VimCommand['mode']): void
}

export function createGrammar(actor: AnyActorRef, vocabulary: Vocabulary): Grammar {
  let sentence: Sentence | undefined
  actor.on('command', (emitted: Sentence) => (sentence = emitted))

  const state = (): [VimMode, string?] => {
    const { value } = actor.getSnapshot()
    return (typeof value === 'string' ? [value] : Object.entries(value)[0]) as [VimMode, string?]
  }
  const phrase = (): Phrase => actor.getSnapshot().context.phrase

  function tell(event: GrammarEvent): void {
    // A command may dispose of its Vim, with the rest of a macro still to come.
    if (actor.getSnapshot().status === 'active') actor.send(event)
  }

  return {
    vocabulary,
    phrase,
    mode: () => state()[0],
    wantsCharacter: () => state()[1] === 'character' && phrase().awaiting?.kind !== 'builtin',
    canMap(key): boolean {
      const { awaiting, prefix, digits } = phrase()
      return !awaiting && !prefix.length && state()[1] !== 'register' && !(digits && key === '0')
    },
    read(key): Token {
      const [mode, stage] = state()
      return readToken(key, phrase(), vocabulary[mode], stage === 'register')
    },
    send(token): Sentence | undefined {
      sentence = undefined
      tell(token)
      return sentence
    },
    enter: (mode) => tell({ type: 'enter', mode }),
  }
}
