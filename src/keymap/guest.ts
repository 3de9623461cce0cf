import type { AnyActorRef, AnyEventObject, AnyStateMachine } from 'xstate'
import { spawn } from './actors'
import { stateOf, type Core } from './core'
import { send, transact } from './operation'
import { memo, observable, type Observable } from './observable'

/** A chart that borrows the keyboard from the dispatcher: the recorder, or replay. */
export interface Guest<T> extends Observable<T> {
  /** Spawned on first use, so that making one costs nothing and needs no cleaning up. */
  actor(): AnyActorRef
  tell(event: AnyEventObject): void
  /** Cancels what it is doing, and stops it. */
  dispose(): void
}

/** `read` gives the public state, as flat data, from the actor if there is one yet. */
export function createGuest<T extends object>(
  core: Core,
  name: string,
  createMachine: () => AnyStateMachine,
  read: (actor: AnyActorRef | undefined) => T,
  input?: unknown,
): Guest<T> {
  let actor: AnyActorRef | undefined
  let disposed = false
  const stable = memo()
  const store = observable(core, () => {
    const state = read(actor)
    return stable(Object.values(state), () => state)
  })

  const guest: Guest<T> = {
    ...store,
    actor(): AnyActorRef {
      if (actor) return actor
      actor = spawn(core, createMachine(), `${name} ${++core.counter}`, input)
      actor.subscribe(() => core.reports.push(store.notify))
      core.cleanups.add(guest.dispose)
      return actor
    },
    tell(event): void {
      if (!disposed && !core.disposed) transact(core, () => guest.actor().send(event))
      else if (/^(START|RECORD|PLAY)$/.test(event.type)) throw new Error(`The ${name} is disposed.`)
    },
    dispose(): void {
      if (disposed) return
      disposed = true
      core.cleanups.delete(guest.dispose)
      if (!actor) return
      transact(core, () => actor!.send({ type: 'CANCEL' }))
      send(core, { type: 'STOP', id: actor.id })
    },
  }
  return guest
}

/** Takes the keyboard from the guest that has it, if any. */
export function evictGuest(core: Core): void {
  const { guest } = stateOf(core)
  if (guest) transact(core, () => guest.send({ type: 'CANCEL' }))
}
