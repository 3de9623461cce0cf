// What `bindActor` asks of the app's actor.
import {
  getNextTransitions,
  type AnyEventObject,
  type AnyMachineSnapshot,
  type StateValue,
} from 'xstate'
import type { MachineActor } from './actor-api'

const snapshotOf = (actor: MachineActor): AnyMachineSnapshot =>
  actor.getSnapshot() as AnyMachineSnapshot

/** Whether the actor would take a transition for this event now, guards included. */
export function canTake(actor: MachineActor, event: AnyEventObject): boolean {
  const snapshot = snapshotOf(actor)
  return snapshot.status === 'active' && snapshot.can(event)
}

/** Whether the actor's state has a transition for events of this type, whatever its guard says. */
export const hasTransition = (actor: MachineActor, type: string): boolean =>
  getNextTransitions(snapshotOf(actor)).some(
    ({ eventType }) =>
      eventType === type || (eventType.endsWith('*') && type.startsWith(eventType.slice(0, -1))),
  )

/** The innermost active states, such as `playing.fast`. Parallel regions have one each. */
const statePaths = (value: StateValue): string[] =>
  typeof value === 'string'
    ? [value]
    : Object.entries(value).flatMap(([name, inner = {}]) => {
        const paths = statePaths(inner)
        return paths.length ? paths.map((path) => `${name}.${path}`) : name
      })

/** A sentence for `explain`. With no `type`, the entry's function made no event. */
export function describeRefusal(actor: MachineActor, type: string | undefined): string {
  if (type === undefined) return 'Its function makes no event for this key.'
  const { machine, value } = snapshotOf(actor)
  const name = machine.config.id ? ` "${machine.id}"` : ''
  const paths = statePaths(value as StateValue)
  const state = paths.length ? ` in the state "${paths.join(', ')}"` : ' now'
  return `The actor${name} cannot take the event ${type}${state}.`
}

export interface ActorListeners {
  onChange(): void
  /** The actor was stopped, is done, or has failed. */
  onStop(): void
  /** The actor has failed, and neither a parent nor another subscriber hears of it. */
  onUnhandledError(error: unknown): void
}

/** Subscribes to an actor, and gives the undo. */
export function followActor(actor: MachineActor, listeners: ActorListeners): () => void {
  const subscription = actor.subscribe({
    next: () => (actor.getSnapshot().status === 'active' ? listeners.onChange : listeners.onStop)(),
    complete: listeners.onStop,
    error(error) {
      subscription.unsubscribe()
      listeners.onStop()
      // XState reports an error only if no subscriber has an error listener, so this one would hide
      // it. XState has no public way to ask for the others. Without these fields, it is reported.
      const { observers, _parent } = actor as { observers?: Set<unknown>; _parent?: unknown }
      if (!observers?.size && !_parent) listeners.onUnhandledError(error)
    },
  })
  return () => subscription.unsubscribe()
}
