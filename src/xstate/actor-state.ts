// What `bindActor` asks of the app's actor.
import {
  getNextTransitions,
  type AnyActor,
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
  /** The actor has failed, and has no parent to hear of it. */
  onRootError(error: unknown): void
}

/** Subscribes to an actor, and gives the undo. */
export function followActor(actor: MachineActor, listeners: ActorListeners): () => void {
  const subscription = actor.subscribe({
    next: () => (actor.getSnapshot().status === 'active' ? listeners.onChange : listeners.onStop)(),
    complete: listeners.onStop,
    error(error) {
      listeners.onStop()
      // XState takes an error for handled once it has given it to this listener, and does not say
      // whether the app has a listener too. So the error is passed on, or it could be lost.
      if (!(actor as Partial<AnyActor>).options?.parent) listeners.onRootError(error)
    },
  })
  return () => subscription.unsubscribe()
}
