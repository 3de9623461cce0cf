import {
  and,
  assertEvent,
  assign,
  cancel,
  enqueueActions,
  setup,
  type AnyStateMachine,
} from 'xstate'
import type { BindingOptions } from '../routing/binding-api'
import type { BindingData } from '../routing/bindings'
import type { EnvironmentView } from '../routing/blocked'
import { chordDeadline, hasLostKey, stepDeadline, type Candidate } from '../routing/cursor'
import type { ModifierState, Release } from '../routing/keystroke'
import { ignoresModifiers, type Press } from '../routing/press'

/** The moments of a press that a handler can ask for. */
export type Phase = 'onPress' | 'onRepeat' | 'onHold' | 'onTap' | 'onRelease'

/** Some of the binding's keys have come: a whole step of a sequence, or part of a chord. */
export interface WaitEvent {
  readonly type: 'STEP' | 'CHORD'
  /** Left out for a chord that may take as long as it likes. */
  readonly candidate?: Candidate
}

export type BindingEvent =
  // From the dispatcher.
  | WaitEvent
  | { readonly type: 'CANCEL' }
  | { readonly type: 'UP' }
  | { readonly type: 'PRESS'; readonly press: Press }
  | { readonly type: 'REPEAT'; readonly press: Press; readonly event: KeyboardEvent }
  | { readonly type: 'RELEASE'; readonly press: Press; readonly release: Release }
  // From `update`.
  | { readonly type: 'DISABLE' }
  | { readonly type: 'ENABLE' }
  // From its own timers.
  | { readonly type: 'TIMEOUT'; readonly deadline: number }
  | { readonly type: 'HOLD'; readonly press: Press }
  | { readonly type: 'TICK'; readonly press: Press }

/** What the chart asks for. It is done after the transition, so a handler that throws kills no actor. */
export interface BindingEffects {
  /** `event` is that of an auto-repeat. */
  callHandler(phase: Phase, press: Press, release?: Release, event?: KeyboardEvent): void
  /** Tells the dispatcher that the binding has stopped waiting. After a timeout, `deadline` is its time. */
  giveUp(binding: BindingData, deadline?: number): void
}

export interface BindingInput {
  readonly binding: BindingData
  readonly environment: EnvironmentView
  readonly heldKeys: ModifierState
  readonly effects: BindingEffects
}

export interface BindingContext extends BindingInput {
  /** Usually one. Each alternative of a binding, and each key under `Any`, is held by itself. */
  readonly presses: readonly Press[]
  /** Whether any press has ever started a timer for a hold or a repeat. */
  readonly hasTimers?: boolean
  /** The last press that became a hold, and so can be no tap. */
  readonly longPress: Press | undefined
  /** What it waits for. `held` keeps this too, as a sequence can start while an earlier key is down. */
  readonly waiting: WaitEvent | undefined
}

const DEFAULT_HOLD = 300
// A browser's timer fires at once if its delay, such as Infinity, does not fit 32 bits.
const LONGEST_DELAY = 2 ** 31 - 1

/** The life of one binding. */
export function createBindingMachine(): AnyStateMachine {
  const chart = setup({
    types: {} as { context: BindingContext; events: BindingEvent; input: BindingInput },
    guards: {
      needsTimers: ({ context, event }) => timersFor(context, event).length > 0,
      hasTimers: ({ context }) => !!context.hasTimers,
      hasOtherPresses: ({ context, event }) => context.presses.some((press) => !ends(event, press)),
      awaitsStep: ({ context }) => context.waiting?.type === 'STEP',
      awaitsChord: ({ context }) => context.waiting?.type === 'CHORD',
      lostKey: ({ context: { waiting } }) =>
        !!waiting?.candidate && hasLostKey(waiting.candidate.cursor),
      repeatsWithKey: ({ event }) => repeatOf(pressIn(event)) === true,
      stillMatches: ({ context, event }) => stillMatches(context, pressIn(event)),
    },
    actions: {
      noteWaiting: assign(({ event }) => ({
        waiting: event.type === 'STEP' || event.type === 'CHORD' ? event : undefined,
      })),
      startTimeout: enqueueActions(({ context, enqueue }, until: 'next step' | 'whole chord') => {
        const { candidate } = context.waiting!
        const deadlineOf = until === 'next step' ? stepDeadline : chordDeadline
        const deadline = candidate ? deadlineOf(candidate) : Infinity
        const delay = Math.max(deadline - context.environment.now(), 0)
        enqueue.cancel('timeout')
        if (delay <= LONGEST_DELAY)
          enqueue.raise({ type: 'TIMEOUT', deadline }, { id: 'timeout', delay })
      }),
      cancelTimeout: cancel('timeout'),
      giveUp: ({ context, event }) =>
        context.effects.giveUp(context.binding, 'deadline' in event ? event.deadline : undefined),

      addPress: assign(({ context, event }) => ({
        presses: [...context.presses, pressIn(event)],
      })),
      noteHold: assign(({ event }) => ({ longPress: pressIn(event) })),
      forgetPresses: assign(({ context, event }) => ({
        presses: context.presses.filter((press) => !ends(event, press)),
      })),
      startTimers: enqueueActions(({ context, event, enqueue }) => {
        enqueue.assign({ hasTimers: true })
        for (const [timer, delay] of timersFor(context, event))
          if (delay <= LONGEST_DELAY) enqueue.raise(timer, { id: timerId(timer), delay })
      }),
      cancelTimers: enqueueActions(({ context, event, enqueue }) => {
        for (const press of context.presses.filter((held) => ends(event, held)))
          for (const type of ['HOLD', 'TICK'] as const) enqueue.cancel(timerId({ type, press }))
      }),

      onPress: ({ context, event }) => context.effects.callHandler('onPress', pressIn(event)),
      onHold: ({ context, event }) => context.effects.callHandler('onHold', pressIn(event)),
      onRepeat: ({ context, event }) => {
        const keydown = event.type === 'REPEAT' ? event.event : undefined
        context.effects.callHandler('onRepeat', pressIn(event), undefined, keydown)
      },
      onRelease: ({ context, event }) => {
        const { effects, environment, presses } = context
        const release: Release =
          'release' in event ? event.release : { time: environment.now(), reason: 'removed' }
        for (const press of presses) {
          if (!ends(event, press)) continue
          if (isTap(context, press, release)) effects.callHandler('onTap', press, release)
          effects.callHandler('onRelease', press, release)
        }
      },
    },
  })

  const press = ['addPress', 'startTimers'] as const
  const release = ['cancelTimers', 'forgetPresses'] as const
  const stopWaiting = ['noteWaiting', 'cancelTimeout'] as const
  const giveUp = [...stopWaiting, 'giveUp'] as const
  const waitForStep = { type: 'startTimeout', params: 'next step' } as const
  const waitForChord = { type: 'startTimeout', params: 'whole chord' } as const
  const keys = {
    STEP: { target: 'sequence', reenter: true, actions: 'noteWaiting' },
    CHORD: { target: 'chord', reenter: true, actions: 'noteWaiting' },
  } as const
  const waiting = {
    ...keys,
    PRESS: { target: 'held', actions: press },
    CANCEL: { target: 'idle', actions: stopWaiting },
    TIMEOUT: { target: 'idle', actions: giveUp },
    DISABLE: { target: 'disabled', actions: stopWaiting },
  } as const

  return chart.createMachine({
    id: 'binding',
    context: ({ input }) => ({ ...input, presses: [], longPress: undefined, waiting: undefined }),
    initial: 'idle',
    states: {
      idle: {
        on: {
          ...keys,
          // Most presses need no timer, and asking for none would be a tenth of their cost.
          PRESS: [
            { guard: 'needsTimers', target: 'held', actions: press },
            { target: 'held', actions: 'addPress' },
          ],
          DISABLE: 'disabled',
        },
      },

      /** Some of its steps are done. It waits `timeout` for the next, and keys may come up meanwhile. */
      sequence: { entry: waitForStep, on: waiting },

      /** Some keys of a chord are down. It waits `within` for the rest, as long as these stay down. */
      chord: {
        entry: waitForChord,
        on: { ...waiting, UP: { guard: 'lostKey', target: 'idle', actions: giveUp } },
      },

      /** It has taken a press, whose keys are still down. */
      held: {
        entry: 'onPress',
        exit: 'onRelease',
        on: {
          PRESS: { actions: [...press, 'onPress'] },
          HOLD: { actions: ['noteHold', 'onHold'] },
          REPEAT: { guard: 'repeatsWithKey', actions: 'onRepeat' },
          TICK: [
            { guard: 'stillMatches', actions: ['startTimers', 'onRepeat'] },
            { actions: 'startTimers' },
          ],
          RELEASE: [
            { guard: 'hasOtherPresses', actions: ['onRelease', ...release] },
            { guard: 'awaitsStep', target: 'sequence', actions: release },
            { guard: 'awaitsChord', target: 'chord', actions: release },
            { guard: 'hasTimers', target: 'idle', actions: release },
            { target: 'idle', actions: 'forgetPresses' },
          ],
          DISABLE: { target: 'disabled', actions: [...release, ...stopWaiting] },
          // Another of its alternatives begins, or is broken off, while this press lasts.
          STEP: { actions: ['noteWaiting', waitForStep] },
          CHORD: { actions: ['noteWaiting', waitForChord] },
          UP: { guard: and(['awaitsChord', 'lostKey']), actions: giveUp },
          TIMEOUT: { actions: giveUp },
          CANCEL: { actions: stopWaiting },
        },
      },

      /** Routing passes over a binding in this state. */
      disabled: { on: { ENABLE: 'idle' } },
    },
  })
}

type Timer = Extract<BindingEvent, { type: 'HOLD' | 'TICK' }>

function pressIn(event: BindingEvent): Press {
  assertEvent(event, ['PRESS', 'REPEAT', 'HOLD', 'TICK'])
  return event.press
}

const timerId = ({ type, press }: Timer): string => type + press.serial

const holdAfter = ({ options }: BindingData): number => options.holdAfter ?? DEFAULT_HOLD

/** How a press repeats: with the key, on the clock, or not at all, as a sequence never does. */
const repeatOf = ({ shortcut: { steps, binding } }: Press): BindingOptions['repeat'] =>
  steps.length === 1 && (binding.options.repeat ?? true)

/** A release ends its own press, and disabling the binding ends them all. */
const ends = (event: BindingEvent, press: Press): boolean =>
  event.type !== 'RELEASE' || event.press === press

/** The timers that a press starts, or the next one after a tick, each with its delay. */
function timersFor(
  { binding, environment }: BindingContext,
  event: BindingEvent,
): [Timer, number][] {
  const press = pressIn(event)
  const [repeat, isFirst] = [repeatOf(press), event.type === 'PRESS']
  const timers: [Timer, number][] = []
  if (isFirst && typeof binding.handler === 'object' && binding.handler.onHold) {
    // A binding that waited for a longer one gets its press some time after the keydown.
    const elapsed = environment.now() - press.keystroke.time
    timers.push([{ type: 'HOLD', press }, Math.max(holdAfter(binding) - elapsed, 0)])
  }
  if (repeat && repeat !== true)
    timers.push([{ type: 'TICK', press }, isFirst ? repeat.delay : Math.max(repeat.interval, 1)])
  return timers
}

/** A tap is a key that came up by itself, before `holdAfter`, with no other key in between. */
const isTap = ({ binding, longPress }: BindingContext, press: Press, release: Release): boolean =>
  release.reason === 'keyup' &&
  release.lastDown === press.keystroke &&
  release.time - press.keystroke.time < holdAfter(binding) &&
  press !== longPress

/** A repeat on the clock has no event to match, so the modifiers that are down stand in for one. */
const stillMatches = ({ heldKeys, environment }: BindingContext, press: Press): boolean =>
  (heldKeys.mods === press.keystroke.key.mods || ignoresModifiers(press)) &&
  environment.when(press.shortcut, press.keystroke.event)
