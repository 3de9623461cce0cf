import type { AnyActorRef } from 'xstate'
import type { CommandTrees } from './command-trees'
import type { VimMode } from './commands'
import { isInsertOrReplace, type Mode } from './editing'
import type { CompletedCommand, GrammarEvent } from './grammar-machine'
import type { PartialCommand } from './partial-command'
import { readName, readToken, type Token } from './read-token'

/** Asks questions of a running grammar chart and sends keys to it. */
export interface Grammar {
  readonly trees: CommandTrees
  mode(): VimMode
  partial(): PartialCommand
  /**
   * Whether a character typed now is the user's text and not a command: in insert and replace mode,
   * at a prompt, and as the argument of `f`, `t` or `r`. Nothing else decides this.
   */
  expectsText(): boolean
  /** Whether a mapping may replace a key: not inside a command's name, nor the `0` of a count. */
  canMap(key: string): boolean
  /** Whether a key cancels as Escape does. */
  isEscape(key: string): boolean
  read(key: string): Token
  /** Returns the command that the token completed, if any. */
  send(token: Token): CompletedCommand | undefined
  enter(mode: Mode | 'command-line'): void
}

/** With `editsText`, `<C-c>` cancels, and the read-only registers such as `".` can be named. */
export function createGrammar(
  actor: AnyActorRef,
  trees: CommandTrees,
  editsText: boolean,
): Grammar {
  const registerNames = editsText ? /^[\w"+*.:/%#=~-]$/ : /^[\w"+*-]$/
  let completed: CompletedCommand | undefined
  actor.on('command', (emitted: CompletedCommand) => (completed = emitted))

  const state = (): [VimMode, string?] => {
    const { value } = actor.getSnapshot()
    return (typeof value === 'string' ? [value] : Object.entries(value)[0]) as [VimMode, string?]
  }
  const partial = (): PartialCommand => actor.getSnapshot().context.partial
  const isEscape = (key: string): boolean => key === '<Esc>' || (editsText && key === '<C-c>')

  function sendIfActive(event: GrammarEvent): void {
    // A command may dispose of its Vim, with the rest of a macro still to come.
    if (actor.getSnapshot().status === 'active') actor.send(event)
  }

  return {
    trees,
    partial,
    isEscape,
    mode: () => state()[0],
    expectsText(): boolean {
      const [mode, stage] = state()
      if (isInsertOrReplace(mode) || mode === 'command-line') return true
      return stage === 'character' && partial().awaiting?.kind !== 'builtin'
    },
    canMap(key): boolean {
      const { awaiting, prefix, digits } = partial()
      return !awaiting && !prefix.length && state()[1] !== 'register' && !(digits && key === '0')
    },
    read(key): Token {
      const [mode, stage] = state()
      if (isEscape(key)) return { type: 'escape' }
      if (stage === 'register')
        return registerNames.test(key) ? { type: 'register', key } : { type: 'unknown' }
      return (isInsertOrReplace(mode) ? readName : readToken)(key, partial(), trees[mode])
    },
    send(token): CompletedCommand | undefined {
      completed = undefined
      sendIfActive(token)
      return completed
    },
    enter: (mode) => sendIfActive({ type: 'enter', mode }),
  }
}
