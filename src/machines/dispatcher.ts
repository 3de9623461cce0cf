import {
  and,
  assign,
  enqueueActions,
  not,
  sendTo,
  setup,
  stopChild,
  type AnyActorLogic,
  type AnyActorRef,
  type AnyStateMachine,
} from 'xstate'
import type { ReleaseReason } from '../parser/reading'
import type { BindingData, Shortcut } from '../routing/bindings'
import type { EnvironmentView, RegistryView } from '../routing/blocked'
import { deadlineOf, isPartial, type Candidate } from '../routing/cursor'
import type { Keystroke, ModifierState, Release } from '../routing/keystroke'
import {
  hasLostBinding,
  keyUpOf,
  pressOf,
  pressRepeatedBy,
  repeatMatches,
  type Press,
} from '../routing/press'
import { resolve, resolvePassed, resolvePending, type Resolution } from '../routing/resolve'
import type { BindingEvent } from './binding'

/** What happens on the keyboard. A recorder gets these in place of the bindings. */
export type KeyboardFact =
  | { readonly type: 'KEY'; readonly keystroke: Keystroke }
  | { readonly type: 'REPEAT'; readonly keystroke: Keystroke }
  | { readonly type: 'UP'; readonly id: string; readonly reason: ReleaseReason }
  | { readonly type: 'BLUR' }

type Fact =
  | KeyboardFact
  | { readonly type: 'CLICK'; readonly intoField: boolean }
  /** The handler of a late press has returned (see `isLate`), or a handler has passed its press on. */
  | { readonly type: 'HANDLED' | 'PASS'; readonly press: Press }
  /** A key is up for matching again: it came after a failed sequence, or its winner passed. */
  | { readonly type: 'RETRY'; readonly keystroke: Keystroke; readonly passed?: Resolution }
  /** A waiting binding ran out of time at `deadline`, or its chord lost a key. */
  | { readonly type: 'GIVE_UP'; readonly binding: BindingData; readonly deadline?: number }
  /** Bindings or layers have changed: only this `binding`, if it is given. */
  | { readonly type: 'CHANGE'; readonly binding?: BindingData; readonly unbound?: Shortcut[] }
  | { readonly type: 'RUN'; readonly press: Press }
  | { readonly type: 'PAUSE' | 'RESUME' | 'DONE' }
  | { readonly type: 'RECORD' | 'REPLAY'; readonly actor: AnyActorRef }
  | { readonly type: 'SPAWN'; readonly id: string; logic: AnyActorLogic; input: unknown }
  | { readonly type: 'STOP'; readonly id: string }
  | { readonly type: `xstate.error.${string}`; readonly error: unknown }

/** The first guard that needs the `resolution` leaves it on the event, so `when` is asked once. */
export type DispatcherEvent = Fact & { resolution?: Resolution }

/** What the chart asks for. All of it is done after the transition. */
export interface DispatcherEffects {
  sendToBinding(binding: BindingData, event: BindingEvent): void
  /** Sends the dispatcher an event, once the handlers that this transition leads to have run. */
  sendAfterHandlers(event: DispatcherEvent): void
  /** Prevents the default action of a key that is now pending, where the options call for that. */
  takeStep(pending: Resolution): void
  /** Does the same for an auto-repeat. */
  takeKey(keystroke: Keystroke, shortcut: Shortcut): void
  reportError(error: unknown): void
}

export interface DispatcherInput {
  readonly registry: RegistryView
  readonly environment: EnvironmentView
  readonly heldKeys: ModifierState
  readonly effects: DispatcherEffects
}

export interface DispatcherState {
  /** The keys of the sequence so far. Only the state `pending` has any. */
  readonly pending?: Resolution | undefined
  /** Of the shortcuts that wait for more keys, the first to time out. It stands for them all. */
  readonly waiting?: Candidate | undefined
  /** The presses that bindings hold. */
  readonly presses: readonly Press[]
  /** Whether the app has paused the keymap, which outlasts a recording or a replay. */
  readonly paused: boolean
  /** The actor of the recorder or replay that has the keyboard. */
  readonly owner?: AnyActorRef | undefined
}

/** How a dispatcher begins, and so what holds until one is started. */
export const INITIAL_STATE: DispatcherState = { presses: [], paused: false }

export type DispatcherContext = DispatcherInput & DispatcherState
type Args = { readonly context: DispatcherContext; readonly event: DispatcherEvent }

/** Decides where each key goes: to a binding, into a pending sequence, or to the recorder. */
export function createDispatcherMachine(): AnyStateMachine {
  // Its children are not known in advance: each SPAWN brings its own chart.
  const actors: Record<string, AnyActorLogic> = {}
  const chart = setup({
    actors,
    types: {} as { context: DispatcherContext; events: DispatcherEvent; input: DispatcherInput },
    guards: {
      waits: (args) => resolutionOf(args).type === 'wait',
      hasWinner: (args) => resolutionOf(args).winners.length > 0,
      fallsBack: (args) => resolutionOf(args).type === 'fall back',
      keepsSequence: (args) => !!resolutionOf(args).keepsSequence,
      isComposing: ({ event }) => event.type === 'KEY' && event.keystroke.blocked === 'composing',
      // A click into a field ends any sequence. Any click ends one whose last key is a modifier
      // (`key.bit`), so that two Shift+clicks do not fire `Shift Shift`.
      breaksSequence: ({ context, event }) =>
        (event.type === 'CLICK' && event.intoField) || !!context.pending?.keystroke.key.bit,
      isFromWaiting: ({ context, event }) =>
        'binding' in event && event.binding === context.waiting?.shortcut.binding,
      concernsOthers: ({ context: { pending }, event }) =>
        event.type === 'CHANGE' &&
        !!event.binding &&
        !pending?.longer.some(({ shortcut }) => shortcut.binding === event.binding),
      repeatMatches: ({ context: { registry, environment, presses }, event }) => {
        if (event.type !== 'REPEAT') return false
        const press = pressRepeatedBy(presses, event.keystroke.key.id)
        return !!press && repeatMatches(registry, environment, press, event.keystroke)
      },
      isPaused: ({ context }) => context.paused,
    },
    actions: {
      addPress: assign((args) => {
        const press = args.event.type === 'RUN' ? args.event.press : pressOf(resolutionOf(args))
        return { presses: [...args.context.presses, press] }
      }),
      sendPress: ({ context: { effects, presses } }) => {
        const press = presses.at(-1)!
        effects.sendToBinding(press.shortcut.binding, { type: 'PRESS', press })
      },
      sendRepeat: ({ context: { effects, presses }, event }) => {
        if (event.type !== 'REPEAT') return
        const press = pressRepeatedBy(presses, event.keystroke.key.id)!
        effects.takeKey(event.keystroke, press.shortcut)
        effects.sendToBinding(press.shortcut.binding, {
          type: 'REPEAT',
          press,
          event: event.keystroke.event,
        })
      },
      sendReleases: (args) => {
        for (const press of args.context.presses) {
          const release = releaseOf(args, press)
          const { binding } = press.shortcut
          if (release)
            args.context.effects.sendToBinding(binding, { type: 'RELEASE', press, release })
        }
      },
      forgetReleased: assign((args) => ({
        presses: args.context.presses.filter((press) => !releaseOf(args, press)),
      })),

      sendWait: (args) => {
        const { effects, waiting: before } = args.context
        const candidate = firstToTimeOut(resolutionOf(args))
        const { binding } = candidate.shortcut
        if (before && before.shortcut.binding !== binding)
          effects.sendToBinding(before.shortcut.binding, { type: 'CANCEL' })
        effects.sendToBinding(binding, {
          type: isPartial(candidate.cursor) ? 'CHORD' : 'STEP',
          candidate,
        })
      },
      notePending: assign((args) => {
        const pending = resolutionOf(args)
        return { pending, waiting: firstToTimeOut(pending) }
      }),
      forgetPending: assign({ pending: undefined, waiting: undefined }),
      tellWaiting: ({ context: { effects, waiting } }, type: 'CANCEL' | 'UP') =>
        effects.sendToBinding(waiting!.shortcut.binding, { type }),
      takeStep: ({ context }) => context.effects.takeStep(context.pending!),
      retryLaterKeys: (args) => {
        const resolution = 'press' in args.event ? args.event.press.resolution : resolutionOf(args)
        for (const keystroke of resolution?.retry ?? [])
          args.context.effects.sendAfterHandlers({ type: 'RETRY', keystroke })
      },
      retryPassedKey: ({ context, event }) => {
        const passed = 'press' in event && event.press.resolution
        if (passed)
          context.effects.sendAfterHandlers({ type: 'RETRY', keystroke: passed.keystroke, passed })
      },

      notePause: assign(({ event }) => ({ paused: event.type === 'PAUSE' })),
      noteOwner: assign(({ event }) => ({ owner: 'actor' in event ? event.actor : undefined })),
      sendToRecorder: sendTo(
        ({ context }) => context.owner!,
        ({ event }) => event,
      ),
      spawn: enqueueActions(({ event, enqueue }) => {
        if (event.type === 'SPAWN')
          enqueue.spawnChild(event.logic, { id: event.id, input: event.input })
      }),
      stop: stopChild(({ event }) => ('id' in event ? event.id : '')),
      reportError: ({ context, event }) =>
        'error' in event && context.effects.reportError(event.error),
    },
  })

  const press = ['addPress', 'sendPress'] as const
  const release = ['sendReleases', 'forgetReleased'] as const
  const wait = ['sendWait', 'notePending'] as const

  const firstKey = [
    { guard: 'waits', target: 'pending', actions: [...wait, 'takeStep'] },
    { guard: 'hasWinner', actions: press },
  ] as const
  const endSequence = [
    { guard: 'hasWinner', target: 'ready', actions: press },
    { guard: 'fallsBack', target: 'ready', actions: 'retryLaterKeys' },
  ] as const
  const nextKey = [
    { guard: and(['keepsSequence', 'hasWinner']), actions: press },
    { guard: 'waits', actions: [...wait, 'takeStep'] },
    ...endSequence,
  ] as const

  /** No key is pending. A key that matches nothing takes no transition. */
  const ready = chart.createStateConfig({
    on: { KEY: firstKey, RETRY: [...firstKey, { guard: 'fallsBack', actions: 'retryLaterKeys' }] },
  })

  /** The keys so far begin a longer shortcut. */
  const pending = chart.createStateConfig({
    exit: [{ type: 'tellWaiting', params: 'CANCEL' }, 'forgetPending'],
    on: {
      KEY: [{ guard: 'isComposing', target: 'ready' }, ...nextKey],
      RETRY: nextKey,
      UP: { actions: [...release, { type: 'tellWaiting', params: 'UP' }] },
      GIVE_UP: [{ guard: not('isFromWaiting') }, { guard: 'waits', actions: wait }, ...endSequence],
      CHANGE: [
        { guard: 'concernsOthers', actions: release },
        { guard: 'waits', actions: [...wait, ...release] },
        { target: 'ready', actions: release },
      ],
      CLICK: { guard: 'breaksSequence', target: 'ready' },
      BLUR: { target: 'ready', actions: release },
    },
  })

  const lendKeyboard = {
    RECORD: { target: 'recording', actions: 'noteOwner' },
    REPLAY: { target: 'replaying', actions: 'noteOwner' },
  } as const
  const takeKeyboardBack = [
    { guard: 'isPaused', target: 'paused', actions: 'noteOwner' },
    { target: 'listening', actions: 'noteOwner' },
  ] as const
  const toRecorder = { actions: 'sendToRecorder' } as const

  return chart.createMachine({
    id: 'dispatcher',
    context: ({ input }) => ({ ...input, ...INITIAL_STATE }),
    initial: 'listening',
    on: {
      REPEAT: { guard: 'repeatMatches', actions: 'sendRepeat' },
      UP: { actions: release },
      BLUR: { actions: release },
      CHANGE: { actions: release },
      HANDLED: { actions: [...release, 'retryLaterKeys'] },
      PASS: { actions: [...release, 'retryPassedKey'] },
      RUN: { actions: press },
      PAUSE: { actions: 'notePause' },
      RESUME: { actions: 'notePause' },
      SPAWN: { actions: 'spawn' },
      STOP: { actions: 'stop' },
      // A feature's chart that fails must not take the keymap with it.
      'xstate.error.*': { actions: 'reportError' },
    },
    states: {
      listening: {
        initial: 'ready',
        exit: release,
        on: { ...lendKeyboard, PAUSE: { target: 'paused', actions: 'notePause' } },
        states: { ready, pending },
      },

      /** Keys are tracked, but reach no binding. */
      paused: { on: { ...lendKeyboard, RESUME: { target: 'listening', actions: 'notePause' } } },

      /** The recorder takes every key. */
      recording: {
        on: {
          KEY: toRecorder,
          REPEAT: toRecorder,
          UP: toRecorder,
          BLUR: toRecorder,
          DONE: takeKeyboardBack,
        },
      },

      /** Keys come from a recording, and take the same way as live ones, which are shut out. */
      replaying: {
        initial: 'ready',
        exit: release,
        on: {
          DONE: takeKeyboardBack,
          PAUSE: { guard: not('isPaused'), target: '.paused', actions: 'notePause' },
        },
        states: {
          ready,
          pending,
          paused: { entry: release, on: { RESUME: { target: 'ready', actions: 'notePause' } } },
        },
      },
    },
  })
}

/** Asks routing what an event means for the keys. */
function resolutionOf({ context: { registry, environment, pending }, event }: Args): Resolution {
  if (event.resolution) return event.resolution
  if ('keystroke' in event)
    return (event.resolution =
      event.type === 'RETRY' && event.passed
        ? resolvePassed(registry, environment, event.passed)
        : resolve(registry, environment, pending, event.keystroke))
  // A real timer may fire a little before its deadline.
  const now = Math.max(environment.now(), (event.type === 'GIVE_UP' && event.deadline) || -Infinity)
  return (event.resolution = resolvePending(registry, environment, pending!, now))
}

const firstToTimeOut = ({ longer }: Resolution): Candidate =>
  longer.reduce((a, b) => (deadlineOf(b) < deadlineOf(a) ? b : a))

/** How an event ends a press, if it does. */
function releaseOf({ context, event }: Args, press: Press): Release | undefined {
  const { registry, environment, heldKeys } = context
  const removedIf = (removed: boolean | undefined): Release | undefined =>
    removed ? { time: environment.now(), reason: 'removed' } : undefined
  switch (event.type) {
    case 'UP':
    case 'BLUR':
    case 'HANDLED':
      return keyUpOf(press, heldKeys)
    case 'PASS':
      return removedIf(press === event.press)
    case 'CHANGE':
      return removedIf(
        hasLostBinding(registry, environment, press) ||
          event.unbound?.some(
            ({ binding, text }) =>
              binding === press.shortcut.binding && text === press.shortcut.text,
          ),
      )
    // The bindings are losing the keyboard, to a pause, a recorder or a replay.
    default:
      return removedIf(true)
  }
}
