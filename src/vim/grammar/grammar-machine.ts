import { assign, emit, setup, type AnyStateMachine } from 'xstate'
import type { VimCommand } from './commands'
import { completePhrase, countOf, EMPTY_PHRASE, type Phrase } from './phrase'
import type { GrammarEvent } from './read-token'
import type { Word } from './vocabulary'

/** A command that is complete, and the word that decides how to run it. */
export interface Sentence {
  readonly type: 'command'
  readonly command: VimCommand
  readonly word: Word | undefined
}

type Mode = VimCommand['mode']

interface Context {
  readonly phrase: Phrase
}

const wordOf = (event: GrammarEvent): Word | undefined => ('word' in event ? event.word : undefined)
const keyOf = (event: GrammarEvent): string => ('key' in event ? event.key : '')
const characterOf = (event: GrammarEvent): string | undefined =>
  'word' in event ? event.character : undefined

/**
 * Vim's grammar: `[count] ["x] [count] operator [count] (motion | object)` and its shorter forms.
 * It has no timers, so an operator waits for as long as it takes.
 */
export function createGrammarMachine(): AnyStateMachine {
  const extend =
    (change: (phrase: Phrase, event: GrammarEvent) => Partial<Phrase>) =>
    ({ context: { phrase }, event }: { context: Context; event: GrammarEvent }): Context => ({
      phrase: { ...phrase, keys: [...phrase.keys, keyOf(event)], ...change(phrase, event) },
    })

  const grammar = setup({
    types: {} as { context: Context; events: GrammarEvent; emitted: Sentence },
    guards: {
      isMode: ({ event }, mode: Mode) => event.type === 'enter' && event.mode === mode,
      selectsLines: ({ event }) => wordOf(event)?.name === 'V',
    },
    actions: {
      addDigit: assign(
        extend(({ digits = 0 }, event) => ({ digits: digits * 10 + +keyOf(event) })),
      ),
      addToPrefix: assign(extend(({ prefix }, event) => ({ prefix: [...prefix, keyOf(event)] }))),
      closeCount: assign(extend((phrase) => ({ count: countOf(phrase), digits: undefined }))),
      setRegister: assign(extend((_, event) => ({ register: keyOf(event) }))),
      awaitCharacter: assign(extend((_, event) => ({ awaiting: wordOf(event), prefix: [] }))),
      setOperator: assign(
        extend((phrase, event) => ({
          operator: wordOf(event),
          character: characterOf(event),
          count: countOf(phrase),
          digits: undefined,
          awaiting: undefined,
          prefix: [],
        })),
      ),
      issue: emit(({ context: { phrase }, event }, mode: Mode) => ({
        type: 'command' as const,
        command: completePhrase(phrase, mode, wordOf(event), characterOf(event)),
        word: phrase.operator ?? wordOf(event),
      })),
      forget: assign({ phrase: EMPTY_PHRASE }),
    },
  })

  const issue = (mode: Mode, target: string) =>
    ({ target, actions: [{ type: 'issue', params: mode }, 'forget'] }) as const
  const go = (target: string) => ({ target, actions: 'forget' }) as const
  const enter = (mode: Mode, target: string) =>
    ({ guard: { type: 'isMode', params: mode }, ...go(target) }) as const

  const building = {
    digit: { target: '.partial', actions: 'addDigit' },
    prefix: { target: '.partial', actions: 'addToPrefix' },
    incomplete: { target: '.character', actions: 'awaitCharacter' },
  } as const

  const commanding = (mode: Mode) =>
    ({
      ...building,
      quote: { target: '.register', actions: 'closeCount' },
      register: { target: '.partial', actions: 'setRegister' },
      motion: issue(mode, '.ready'),
      builtin: issue(mode, '.ready'),
      unknown: go('.ready'),
    }) as const

  const stages = { ready: {}, partial: {}, register: {}, character: {} }

  const selecting = (mode: Mode, onV: string, onShiftV: string) =>
    ({
      initial: 'ready',
      // With nothing pending, Escape ends the selection; otherwise it ends only what is pending.
      states: { ...stages, ready: { on: { escape: '#vim.normal' } } },
      on: {
        ...commanding(mode),
        object: issue(mode, '.ready'),
        operator: issue(mode, 'normal'),
        action: issue(mode, 'normal'),
        select: [{ guard: 'selectsLines', ...go(onShiftV) }, go(onV)],
        escape: go('.ready'),
      },
    }) as const

  return grammar.createMachine({
    id: 'vim',
    context: { phrase: EMPTY_PHRASE },
    initial: 'normal',
    states: {
      normal: {
        initial: 'ready',
        states: stages,
        on: {
          ...commanding('normal'),
          operator: { target: 'operator-pending', actions: 'setOperator' },
          action: issue('normal', '.ready'),
          select: [{ guard: 'selectsLines', ...go('visual-line') }, go('visual')],
          escape: go('.ready'),
        },
      },
      'operator-pending': {
        initial: 'ready',
        states: { ready: {}, partial: {}, character: {} },
        on: {
          ...building,
          motion: issue('normal', 'normal'),
          object: issue('normal', 'normal'),
          doubled: issue('normal', 'normal'),
          escape: go('normal'),
          unknown: go('normal'),
        },
      },
      visual: selecting('visual', 'normal', 'visual-line'),
      'visual-line': selecting('visual-line', 'visual', 'normal'),
      insert: { on: { escape: 'normal' } },
    },
    // The app decides which commands change the mode: only it knows that `c` succeeded.
    on: {
      enter: [
        enter('insert', '.insert'),
        enter('visual', '.visual'),
        enter('visual-line', '.visual-line'),
        go('.normal'),
      ],
    },
  })
}
