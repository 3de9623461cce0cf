import {
  assign,
  enqueueActions,
  setup,
  stopChild,
  type AnyActorLogic,
  type AnyActorRef,
  type AnyStateMachine,
} from 'xstate'
import type { Input } from '../parser/reading'
import type { World } from '../routing/absence'
import { mustWait, type Attempt } from '../routing/attempt'
import type { Press } from '../routing/press'
import type { Rule } from '../routing/rule'
import type { Ending } from '../routing/stroke'
import type { BindingEvent, WaitEvent } from './binding'

/** The key is now pending, or it completes nothing. The keymap acts once the transition is over. */
export interface DispatcherReport {
  readonly type: 'waiting' | 'failed'
  readonly attempt: Attempt
}

export interface DispatcherInput {
  readonly world: World
  readonly actorOf: (rule: Rule) => AnyActorRef
  readonly report: (report: DispatcherReport) => void
  readonly onError: (error: unknown) => void
}

/** The bindings that are told of a pending attempt. A few stand for all that share its prefix. */
export type Waiters = ReadonlyMap<Rule, WaitEvent>

export interface DispatcherState {
  readonly pending: Attempt | undefined
  readonly waiters: Waiters | undefined
  /** The presses that bindings hold. */
  readonly presses: readonly Press[]
  /** A pause outlasts a recording or a replay. */
  readonly paused: boolean
  /** The recorder or the replay that has the keyboard. */
  readonly guest: AnyActorRef | undefined
}

type DispatcherContext = DispatcherInput & DispatcherState

/** How a dispatcher begins, and so what holds until one is started. */
export const AT_REST: DispatcherState = {
  pending: undefined,
  waiters: undefined,
  presses: [],
  paused: false,
  guest: undefined,
}

type PressEvent = BindingEvent & { type: 'PRESS' }

export type DispatcherEvent =
  | { type: 'KEY'; attempt: Attempt; offer: PressEvent | undefined; waiters: Waiters | undefined }
  /** The same keys are pending, but other bindings wait for them. */
  | { type: 'WAIT'; attempt: Attempt; waiters: Waiters }
  | { type: 'RUN'; offer: PressEvent }
  | { type: 'REPEAT'; press: Press; repeat: KeyboardEvent }
  | { type: 'RELEASE'; endings: ReadonlyMap<Press, Ending> }
  | { type: 'DROP' | 'PAUSE' | 'RESUME' | 'DONE' }
  | { type: 'RECORD' | 'REPLAY'; guest: AnyActorRef }
  | { type: 'INPUT'; input: Input }
  | { type: 'SPAWN'; logic: AnyActorLogic; id: string; input: unknown }
  | { type: 'STOP'; id: string }
  | { type: `xstate.error.${string}`; error: unknown }

type Of<Type> = DispatcherEvent & { type: Type }

/** Decides where each key goes: to a binding, into a pending sequence, or to the recorder. */
export function createDispatcherMachine(): AnyStateMachine {
  // Live keys and replayed ones take this same path.
  const routing = {
    initial: 'ready',
    exit: ['stopWaiting', 'releaseAll'],
    states: {
      ready: {
        entry: 'stopWaiting',
        on: {
          KEY: [
            { guard: 'mustWait', target: 'pending', actions: ['wait', 'reportWaiting'] },
            { guard: 'hasWinner', actions: 'press' },
            { actions: 'reportFailure' },
          ],
        },
      },
      /** The keys so far begin a longer shortcut. */
      pending: {
        on: {
          KEY: [
            { guard: 'isAside', actions: 'press' },
            { guard: 'mustWait', actions: ['wait', 'reportWaiting'] },
            { guard: 'hasWinner', target: 'ready', actions: 'press' },
            { target: 'ready', actions: 'reportFailure' },
          ],
          WAIT: { actions: 'wait' },
          DROP: 'ready',
        },
      },
    },
  } as const
  const leave = [{ guard: 'isPaused', target: 'paused' }, { target: 'listening' }] as const
  const admit = {
    RECORD: { target: 'recording', actions: 'admitGuest' },
    REPLAY: { target: 'replaying', actions: 'admitGuest' },
  } as const

  return setup({
    types: {} as { context: DispatcherContext; events: DispatcherEvent; input: DispatcherInput },
    guards: {
      mustWait: ({ context, event }) => mustWait(context.world, (event as Of<'KEY'>).attempt),
      hasWinner: ({ event }) => !!(event as Of<'KEY'>).offer,
      isAside: ({ event }) => !!(event as Of<'KEY'>).attempt.aside,
      isPaused: ({ context }) => context.paused,
    },
    actions: {
      press: enqueueActions(({ context, event, enqueue }) => {
        const { offer } = event as Of<'RUN'>
        enqueue.assign({ presses: [...context.presses, offer.press] })
        enqueue.sendTo(context.actorOf(offer.press.entry.rule), offer)
      }),
      repeat: enqueueActions(({ context, event, enqueue }) =>
        enqueue.sendTo(context.actorOf((event as Of<'REPEAT'>).press.entry.rule), event),
      ),
      release: enqueueActions(({ context, event, enqueue }) => {
        const { endings } = event as Of<'RELEASE'>
        enqueue.assign({ presses: context.presses.filter((press) => !endings.has(press)) })
        for (const [press, ending] of endings)
          enqueue.sendTo(context.actorOf(press.entry.rule), { type: 'RELEASE', press, ending })
      }),
      releaseAll: enqueueActions(({ context, enqueue }) => {
        const ending: Ending = { time: context.world.now(), reason: 'removed' }
        enqueue.assign({ presses: [] })
        for (const press of context.presses)
          enqueue.sendTo(context.actorOf(press.entry.rule), { type: 'RELEASE', press, ending })
      }),
      wait: enqueueActions(({ context, event, enqueue }) => {
        const { attempt, waiters } = event as Of<'WAIT'>
        enqueue.assign({ pending: attempt, waiters })
        for (const rule of context.waiters?.keys() ?? [])
          if (!waiters.has(rule)) enqueue.sendTo(context.actorOf(rule), { type: 'CANCEL' })
        for (const [rule, wait] of waiters) enqueue.sendTo(context.actorOf(rule), wait)
      }),
      stopWaiting: enqueueActions(({ context, enqueue }) => {
        enqueue.assign({ pending: undefined, waiters: undefined })
        for (const rule of context.waiters?.keys() ?? [])
          enqueue.sendTo(context.actorOf(rule), { type: 'CANCEL' })
      }),
      reportWaiting: ({ context, event }) =>
        context.report({ type: 'waiting', attempt: (event as Of<'KEY'>).attempt }),
      reportFailure: ({ context, event }) =>
        context.report({ type: 'failed', attempt: (event as Of<'KEY'>).attempt }),
      reportError: ({ context, event }) => context.onError((event as { error: unknown }).error),
      notePause: assign({ paused: ({ event }) => event.type === 'PAUSE' }),
      admitGuest: assign({ guest: ({ event }) => (event as Of<'RECORD'>).guest }),
      dismissGuest: assign({ guest: undefined }),
      forward: enqueueActions(({ context, event, enqueue }) =>
        enqueue.sendTo(context.guest!, event),
      ),
      spawn: enqueueActions(({ event, enqueue }) => {
        const { logic, id, input } = event as Of<'SPAWN'>
        enqueue.spawnChild(logic as never, { id, input } as never)
      }),
      stop: stopChild(({ event }) => (event as Of<'STOP'>).id),
    },
  }).createMachine({
    id: 'dispatcher',
    context: ({ input }) => ({ ...input, ...AT_REST }),
    initial: 'listening',
    on: {
      RUN: { actions: 'press' },
      REPEAT: { actions: 'repeat' },
      RELEASE: { actions: 'release' },
      PAUSE: { actions: 'notePause' },
      RESUME: { actions: 'notePause' },
      SPAWN: { actions: 'spawn' },
      STOP: { actions: 'stop' },
      // A feature's chart that fails must not take the keymap with it.
      'xstate.error.*': { actions: 'reportError' },
    },
    states: {
      listening: {
        ...routing,
        on: { ...admit, PAUSE: { target: 'paused', actions: 'notePause' } },
      },
      /** Keys are tracked, but reach no binding. */
      paused: { on: { ...admit, RESUME: { target: 'listening', actions: 'notePause' } } },
      /** The recorder takes every key. */
      recording: { exit: 'dismissGuest', on: { INPUT: { actions: 'forward' }, DONE: leave } },
      /** Keys come from a recording, and live ones reach no binding. */
      replaying: {
        initial: 'ready',
        exit: [...routing.exit, 'dismissGuest'],
        on: { DONE: leave, PAUSE: { target: '.paused', actions: 'notePause' } },
        states: {
          ...routing.states,
          paused: {
            entry: routing.exit,
            on: { RESUME: { target: 'ready', actions: 'notePause' } },
          },
        },
      },
    },
  })
}
