import { assign, emit, setup, type AnyStateMachine } from 'xstate'
import type { CommandEntry } from './command-trees'
import type { Command, Mode } from './editing'
import { completeCommand, countOf, NOTHING_TYPED, type PartialCommand } from './partial-command'
import type { Token } from './read-token'

export type GrammarEvent = Token | { type: 'enter'; mode: Mode | 'command-line' }

/** A command that is complete, and the entry that decides how to run it. */
export interface CompletedCommand {
  readonly type: 'command'
  readonly command: Command
  readonly entry: CommandEntry | undefined
}

interface Context {
  readonly partial: PartialCommand
}

const entryOf = (event: GrammarEvent): CommandEntry | undefined =>
  'entry' in event ? event.entry : undefined
const keyOf = (event: GrammarEvent): string => ('key' in event ? event.key : '')
const characterOf = (event: GrammarEvent): string | undefined =>
  'entry' in event ? event.character : undefined

/**
 * Vim's grammar: `[count] ["x] [count] operator [count] (motion | object)` and its shorter forms.
 * It has no timers, so an operator waits for as long as it takes.
 */
export function createGrammarMachine(): AnyStateMachine {
  const extend =
    (change: (partial: PartialCommand, event: GrammarEvent) => Partial<PartialCommand>) =>
    ({ context: { partial }, event }: { context: Context; event: GrammarEvent }): Context => ({
      partial: { ...partial, keys: [...partial.keys, keyOf(event)], ...change(partial, event) },
    })

  const grammar = setup({
    types: {} as { context: Context; events: GrammarEvent; emitted: CompletedCommand },
    guards: {
      isMode: ({ event }, mode: string) => event.type === 'enter' && event.mode === mode,
      isKey: ({ event }, key: string) => keyOf(event) === key,
    },
    actions: {
      addDigit: assign(
        extend(({ digits = 0 }, event) => ({ digits: digits * 10 + +keyOf(event) })),
      ),
      addToPrefix: assign(extend(({ prefix }, event) => ({ prefix: [...prefix, keyOf(event)] }))),
      closeCount: assign(extend((partial) => ({ count: countOf(partial), digits: undefined }))),
      setRegister: assign(extend((_, event) => ({ register: keyOf(event) }))),
      setForce: assign(extend((_, event) => ({ force: keyOf(event) }))),
      awaitCharacter: assign(extend((_, event) => ({ awaiting: entryOf(event), prefix: [] }))),
      setOperator: assign(
        extend((partial, event) => ({
          operator: entryOf(event),
          character: characterOf(event),
          count: countOf(partial),
          digits: undefined,
          awaiting: undefined,
          prefix: [],
        })),
      ),
      issue: emit(({ context: { partial }, event }, mode: Mode) => ({
        type: 'command' as const,
        command: completeCommand(partial, mode, entryOf(event), characterOf(event)),
        entry: partial.operator ?? entryOf(event),
      })),
      forget: assign({ partial: NOTHING_TYPED }),
    },
  })

  const issue = (mode: Mode, target: string) =>
    ({ target, actions: [{ type: 'issue', params: mode }, 'forget'] }) as const
  const go = (target: string) => ({ target, actions: 'forget' }) as const
  const enter = (mode: Mode | 'command-line') =>
    ({ guard: { type: 'isMode', params: mode }, ...go(`.${mode}`) }) as const

  const toggle = (mode: Mode, present: Mode) =>
    ({ ...go(mode === present ? 'normal' : mode) }) as const
  /** `v`, `V` and `<C-v>` each start their visual mode, and end it if it is the present one. */
  const select = (present: Mode) =>
    [
      { guard: { type: 'isKey', params: 'v' }, ...toggle('visual', present) },
      { guard: { type: 'isKey', params: 'V' }, ...toggle('visual-line', present) },
      toggle('visual-block', present),
    ] as const

  const naming = {
    prefix: { target: '.partial', actions: 'addToPrefix' },
    incomplete: { target: '.character', actions: 'awaitCharacter' },
  } as const
  const counting = { ...naming, digit: { target: '.partial', actions: 'addDigit' } } as const

  const commanding = (mode: Mode) =>
    ({
      ...counting,
      quote: { target: '.register', actions: 'closeCount' },
      register: { target: '.partial', actions: 'setRegister' },
      motion: issue(mode, '.ready'),
      builtin: issue(mode, '.ready'),
      select: select(mode),
      escape: go('.ready'),
      unknown: go('.ready'),
    }) as const

  // With nothing pending, Escape ends the mode; otherwise it ends only what is pending.
  const ready = { on: { escape: '#vim.normal' } }

  const visualMode = (mode: Mode) =>
    ({
      initial: 'ready',
      states: { ready, partial: {}, register: {}, character: {} },
      on: {
        ...commanding(mode),
        object: issue(mode, '.ready'),
        operator: issue(mode, 'normal'),
        action: issue(mode, 'normal'),
      },
    }) as const

  /** Typed text never reaches the chart: only keys such as `<C-w>` and `<C-r>a` do. */
  const typingMode = (mode: Mode) =>
    ({
      initial: 'ready',
      states: { ready, partial: {}, character: {} },
      on: {
        ...naming,
        motion: issue(mode, '.ready'),
        action: issue(mode, '.ready'),
        escape: go('.ready'),
        unknown: go('.ready'),
      },
    }) as const

  return grammar.createMachine({
    id: 'vim',
    context: { partial: NOTHING_TYPED },
    initial: 'normal',
    states: {
      normal: {
        initial: 'ready',
        states: { ready: {}, partial: {}, register: {}, character: {} },
        on: {
          ...commanding('normal'),
          operator: { target: 'operator-pending', actions: 'setOperator' },
          action: issue('normal', '.ready'),
        },
      },
      'operator-pending': {
        initial: 'ready',
        states: { ready: {}, partial: {}, character: {} },
        on: {
          ...counting,
          select: { target: '.partial', actions: 'setForce' },
          motion: issue('normal', 'normal'),
          object: issue('normal', 'normal'),
          doubled: issue('normal', 'normal'),
          escape: go('normal'),
          unknown: go('normal'),
        },
      },
      visual: visualMode('visual'),
      'visual-line': visualMode('visual-line'),
      'visual-block': visualMode('visual-block'),
      insert: typingMode('insert'),
      replace: typingMode('replace'),
      // A prompt has the keys. It ends by entering the mode that it was opened in.
      'command-line': {},
    },
    // The app decides which commands change the mode: only it knows that `c` succeeded.
    on: {
      enter: [
        enter('insert'),
        enter('replace'),
        enter('visual'),
        enter('visual-line'),
        enter('visual-block'),
        enter('command-line'),
        go('.normal'),
      ],
    },
  })
}
