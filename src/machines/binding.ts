import { assign, enqueueActions, setup, type AnyStateMachine } from 'xstate'
import type { Press } from '../routing/press'
import { isEnabled, type Rule } from '../routing/rule'
import type { Ending } from '../routing/stroke'

/** The moments of a press that a handler can ask for. */
export type Phase = 'onPress' | 'onRepeat' | 'onHold' | 'onTap' | 'onRelease'

/**
 * What a binding tells the keymap, which calls the handlers once the transition is over. That way
 * a handler that throws kills no actor, and whatever it asks of the keymap happens at once.
 */
export type BindingReport =
  | {
      readonly type: Phase
      readonly press: Press
      readonly ending?: Ending
      readonly repeat?: KeyboardEvent | undefined
    }
  | { readonly type: 'expired'; readonly rule: Rule; readonly deadline: number }

export interface BindingInput {
  readonly rule: Rule
  readonly report: (report: BindingReport) => void
}

interface BindingContext extends BindingInput {
  /** Usually one. Each alternative of a binding, and each key under `Any`, is held by itself. */
  readonly presses: readonly Press[]
  /** What it waits for. This outlasts `held`, as a sequence can start while an earlier key is down. */
  readonly waiting: 'STEP' | 'CHORD' | undefined
}

/** Some of the binding's keys have come. It waits `wait` ms for the next, until `deadline`. */
export interface WaitEvent {
  readonly type: 'STEP' | 'CHORD'
  readonly wait: number
  readonly deadline: number
}

export type BindingEvent =
  | WaitEvent
  | { type: 'CANCEL' | 'DISABLE' | 'ENABLE' }
  | { type: 'TIMEOUT'; deadline: number }
  /** `late` is how long ago the key went down. A binding without `onHold` needs no hold timer. */
  | { type: 'PRESS'; press: Press; late: number; holds: boolean }
  | { type: 'REPEAT'; press: Press; repeat: KeyboardEvent }
  | { type: 'TICK' | 'HOLD'; press: Press }
  | { type: 'RELEASE'; press: Press; ending: Ending }

type Of<Type> = BindingEvent & { type: Type }

const DEFAULT_HOLD = 300
// A browser's timer fires at once if its delay, such as Infinity, does not fit 32 bits.
const LONGEST_DELAY = 2 ** 31 - 1

const holdAfter = (rule: Rule): number => rule.options.holdAfter ?? DEFAULT_HOLD

/** Sequences never repeat. */
const repeatOf = ({ entry }: Press): Rule['options']['repeat'] =>
  entry.steps.length === 1 && (entry.rule.options.repeat ?? true)

const timerId = (type: string, { stroke }: Press): string => `${type} ${stroke.key.id}`

/** The life of one binding. */
export function createBindingMachine(): AnyStateMachine {
  const awaitingKeys = {
    on: {
      STEP: { target: 'sequence', actions: 'startWaiting' },
      CHORD: { target: 'chord', actions: 'startWaiting' },
      PRESS: { target: 'held', actions: ['addPress', 'press'] },
    },
  } as const
  const waiting = {
    on: {
      ...awaitingKeys.on,
      CANCEL: { target: 'idle', actions: 'stopWaiting' },
      TIMEOUT: { target: 'idle', actions: ['stopWaiting', 'expire'] },
    },
  } as const
  const release = ['removePress', 'release'] as const

  return setup({
    types: {} as { context: BindingContext; events: BindingEvent; input: BindingInput },
    guards: {
      isDisabled: ({ context }) => !isEnabled(context.rule),
      hasOtherPresses: ({ context }) => context.presses.length > 1,
      awaitsStep: ({ context }) => context.waiting === 'STEP',
      awaitsChord: ({ context }) => context.waiting === 'CHORD',
      repeatsWithKey: ({ event }) => repeatOf((event as Of<'REPEAT'>).press) === true,
    },
    actions: {
      startWaiting: enqueueActions(({ event, enqueue }) => {
        const { type, wait, deadline } = event as WaitEvent
        enqueue.assign({ waiting: type })
        enqueue.cancel('timeout')
        if (wait <= LONGEST_DELAY)
          enqueue.raise({ type: 'TIMEOUT', deadline }, { id: 'timeout', delay: wait })
      }),
      stopWaiting: enqueueActions(({ enqueue }) => {
        enqueue.assign({ waiting: undefined })
        enqueue.cancel('timeout')
      }),
      expire: ({ context, event }) =>
        context.report({
          type: 'expired',
          rule: context.rule,
          deadline: (event as Of<'TIMEOUT'>).deadline,
        }),

      addPress: assign({
        presses: ({ context, event }) => [...context.presses, (event as Of<'PRESS'>).press],
      }),
      removePress: assign({
        presses: ({ context, event }) =>
          context.presses.filter((press) => press !== (event as Of<'RELEASE'>).press),
      }),
      press: enqueueActions(({ context, event, enqueue }) => {
        const { press, late, holds } = event as Of<'PRESS'>
        const repeat = repeatOf(press)
        const start = (type: 'HOLD' | 'TICK', delay: number): void => {
          if (delay <= LONGEST_DELAY)
            enqueue.raise({ type, press }, { id: timerId(type, press), delay })
        }
        if (holds) start('HOLD', Math.max(holdAfter(context.rule) - late, 0))
        if (typeof repeat === 'object') start('TICK', repeat.delay)
        enqueue(() => context.report({ type: 'onPress', press }))
      }),
      hold: ({ context, event }) => {
        const { press } = event as Of<'HOLD'>
        press.long = true
        context.report({ type: 'onHold', press })
      },
      repeat: enqueueActions(({ context, event, enqueue }) => {
        const { press, repeat } = event as Of<'REPEAT'>
        const rate = repeatOf(press)
        if (typeof rate === 'object' && rate.interval <= LONGEST_DELAY)
          enqueue.raise(
            { type: 'TICK', press },
            { id: timerId('TICK', press), delay: Math.max(rate.interval, 1) },
          )
        enqueue(() => context.report({ type: 'onRepeat', press, repeat }))
      }),
      release: enqueueActions(({ context, event, enqueue }) => {
        const { press, ending } = event as Of<'RELEASE'>
        const isTap =
          ending.reason === 'keyup' &&
          ending.lastDown === press.stroke &&
          ending.time - press.stroke.time < holdAfter(context.rule) &&
          !press.long
        enqueue.cancel(timerId('HOLD', press))
        enqueue.cancel(timerId('TICK', press))
        enqueue(() => {
          if (isTap) context.report({ type: 'onTap', press, ending })
          context.report({ type: 'onRelease', press, ending })
        })
      }),
    },
  }).createMachine({
    id: 'binding',
    context: ({ input }) => ({ ...input, presses: [], waiting: undefined }),
    initial: 'idle',
    states: {
      idle: { on: { ...awaitingKeys.on, DISABLE: 'disabled' } },
      /** Some of its steps are done, and it waits for the next. */
      sequence: waiting,
      /** Some of the keys of a chord are down. */
      chord: waiting,
      /** It took a press, and the keys are still down. */
      held: {
        on: {
          PRESS: { actions: ['addPress', 'press'] },
          HOLD: { actions: 'hold' },
          REPEAT: { guard: 'repeatsWithKey', actions: 'repeat' },
          TICK: { actions: 'repeat' },
          RELEASE: [
            { guard: 'hasOtherPresses', actions: release },
            { guard: 'isDisabled', target: 'disabled', actions: [...release, 'stopWaiting'] },
            { guard: 'awaitsStep', target: 'sequence', actions: release },
            { guard: 'awaitsChord', target: 'chord', actions: release },
            { target: 'idle', actions: release },
          ],
          STEP: { actions: 'startWaiting' },
          CHORD: { actions: 'startWaiting' },
          CANCEL: { actions: 'stopWaiting' },
          TIMEOUT: { actions: ['stopWaiting', 'expire'] },
        },
      },
      disabled: { on: { ENABLE: 'idle' } },
    },
  })
}
