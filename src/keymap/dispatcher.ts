import {
  createActor,
  transition,
  type AnyActorLogic,
  type AnyActorRef,
  type AnyMachineSnapshot,
  type AnyStateMachine,
} from 'xstate'
import {
  createDispatcherMachine,
  INITIAL_STATE,
  type DispatcherContext,
  type DispatcherEffects,
  type DispatcherEvent,
  type DispatcherInput,
  type DispatcherState,
} from '../machines/dispatcher'
import type { Keystroke } from '../routing/keystroke'
import type { Resolution } from '../routing/resolve'
import type { Effects } from './effects'
import type { Environment } from './environment'
import { guardInspector } from './inspector'
import type { KeymapOptions } from './keymap-api'

// A chart holds no state, so all keymaps share one.
let machine: AnyStateMachine | undefined
const dispatcherMachine = (): AnyStateMachine => (machine ??= createDispatcherMachine())

/** Runs the dispatcher's chart, which is the root actor of a keymap. */
export class Dispatcher {
  readonly #input: DispatcherInput
  readonly #environment: Environment
  readonly #effects: Effects
  readonly #inspect: KeymapOptions['inspect']
  #actor: AnyActorRef | undefined
  #stopped = false

  constructor(
    input: DispatcherInput,
    environment: Environment,
    effects: Effects,
    inspect: KeymapOptions['inspect'],
  ) {
    this.#input = input
    this.#environment = environment
    this.#effects = effects
    this.#inspect = inspect
  }

  /** Started on first use. That is most of what a keymap costs, and many a page sees no shortcut. */
  get actor(): AnyActorRef {
    return (this.#actor ??= this.#start())
  }

  get state(): DispatcherState {
    return this.#actor?.getSnapshot().context ?? INITIAL_STATE
  }

  /** Whether a sequence is pending or a press is held. If not, a keyup or a change is no news. */
  get isBusy(): boolean {
    const { pending, presses } = this.state
    return !!pending || presses.length > 0
  }

  isIn(state: 'listening' | 'paused' | 'recording' | 'replaying'): boolean {
    const value = this.#actor?.getSnapshot().value ?? 'listening'
    return typeof value === 'string' ? value === state : state in value
  }

  /** Sends an event, and runs the effects of its transition, handlers included. */
  send(event: DispatcherEvent): void {
    this.#deliver(event, false)
  }

  /** As `send`, but an event that would take no transition never reaches the actor or an inspector. */
  sendIfHandled(event: DispatcherEvent): void {
    this.#deliver(event, true)
  }

  /** Starts a chart as a child, on the keymap's clock. */
  spawn(logic: AnyActorLogic, id: string, input?: unknown): AnyActorRef {
    this.send({ type: 'SPAWN', logic, id, input })
    const child = this.actor.getSnapshot().children[id]
    if (!child)
      throw new Error('No actor can start during a transition, or once the keymap is disposed.')
    return child
  }

  /**
   * A copy of the chart for a dry run, as it is now or with `changes` and in the state `value`. It
   * prevents no key, and hands what it would tell the bindings to `notes`.
   */
  copy(
    notes: DryRunNotes,
    changes?: Partial<DispatcherContext>,
    value = this.actor.getSnapshot().value,
  ): ChartCopy<DispatcherEvent> {
    const ignore = (): void => {}
    const send = (event: DispatcherEvent): void => {
      chart.send(event)
      if (event.resolution) notes.onResolution(event.resolution)
    }
    const chart = copyChart(dispatcherMachine(), value, {
      ...this.#input,
      ...this.state,
      environment: this.#environment.quiet,
      ...changes,
      effects: {
        sendToBinding: notes.sendToBinding,
        sendAfterHandlers: send,
        takeStep: ignore,
        takeKey: ignore,
        reportError: ignore,
      },
    } satisfies DispatcherContext)
    return { getSnapshot: chart.getSnapshot, send }
  }

  /** How a key would be resolved if no handler passed, also after a pending sequence that it ends. */
  preview(keystroke: Keystroke): Resolution | undefined {
    let outcome: Resolution | undefined
    const chart = this.copy({
      sendToBinding: (_, event) =>
        event.type === 'PRESS' && chart.send({ type: 'HANDLED', press: event.press }),
      onResolution: (resolution) => resolution.keystroke === keystroke && (outcome = resolution),
    })
    chart.send({ type: 'KEY', keystroke })
    return outcome
  }

  stop(): void {
    this.#stopped = true
    this.#actor?.stop()
  }

  #deliver(event: DispatcherEvent, onlyIfHandled: boolean): void {
    if (this.#stopped) return
    const { actor } = this
    this.#effects.transact(() => {
      if (!onlyIfHandled || actor.getSnapshot().can(event))
        this.#effects.transition(() => actor.send(event))
      const { resolution, type: cause } = event
      if (resolution) this.#effects.notify({ type: 'resolution', resolution, cause })
    })
  }

  /** Whether a secret key went down last, is pending, or is held by a binding. */
  #hasSecretKey(): boolean {
    const { pending, presses } = this.state
    return (
      this.#input.heldKeys.lastDown?.secret ||
      [pending, ...presses].some((one) => one?.keystroke.secret)
    )
  }

  #start(): AnyActorRef {
    const inspect = this.#inspect
    const actor = createActor(dispatcherMachine(), {
      id: 'keychart',
      input: this.#input,
      ...(inspect && {
        inspect: guardInspector(inspect, this.#effects, () => this.#hasSecretKey()),
      }),
      clock: {
        setTimeout: (callback: () => void, ms: number) => this.#environment.setTimer(callback, ms),
        clearTimeout: (clear: () => void) => clear(),
      },
    }).start()
    return this.#stopped ? actor.stop() : actor
  }
}

/** A chart that runs with no actor, for a dry run. It sets no timer, and no inspector sees it. */
export interface ChartCopy<Event> {
  getSnapshot(): AnyMachineSnapshot
  send(event: Event): void
}

interface DryRunNotes extends Pick<DispatcherEffects, 'sendToBinding'> {
  onResolution(resolution: Resolution): void
}

export function copyChart<Event extends { readonly type: string }>(
  chart: AnyStateMachine,
  value: AnyMachineSnapshot['value'],
  context: object,
): ChartCopy<Event> {
  let snapshot = chart.resolveState({ value, context })
  return {
    getSnapshot: () => snapshot,
    send(event): void {
      const [next, actions] = transition(chart, snapshot, event)
      snapshot = next
      for (const { type, exec, info, params } of actions)
        if (!type.startsWith('xstate.')) exec?.(info, params)
    },
  }
}
