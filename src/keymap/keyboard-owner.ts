import type { AnyActorRef, AnyStateMachine } from 'xstate'
import type { PluginHost } from './host'
import { memo, observable, type Observable } from './observable'

/** A plugin's chart that can take the keyboard from the bindings: the recorder's, or replay's. */
export interface KeyboardOwner<Snapshot, Event> extends Observable<Snapshot> {
  /** Spawned on first use, so that making one costs nothing and needs no cleaning up. */
  actor(): AnyActorRef
  send(event: Event): void
  /** Cancels whichever recorder or replay has the keyboard now. */
  cancelOwner(): void
  /** Cancels what this chart is doing, and stops it. */
  dispose(): void
}

/** `read` gives the public state, as flat data, from the actor if there is one yet. */
export function createKeyboardOwner<Snapshot extends object, Event extends { type: string }>(
  host: PluginHost,
  name: string,
  createMachine: () => AnyStateMachine,
  read: (actor: AnyActorRef | undefined) => Snapshot,
  input?: unknown,
): KeyboardOwner<Snapshot, Event> {
  const { effects, dispatcher } = host
  let child: ReturnType<PluginHost['spawn']> | undefined
  let stopObserving: (() => void) | undefined
  let disposed = false
  const stable = memo()
  const store = observable(effects, () => {
    const state = read(child?.actor)
    return stable(Object.values(state), () => state)
  })
  const cancel = (running: AnyActorRef | undefined): void =>
    running && effects.transact(() => running.send({ type: 'CANCEL' }))

  function actor(): AnyActorRef {
    if (!child) {
      child = host.spawn(createMachine(), name, input)
      child.actor.subscribe(() => effects.queue(store.notify))
      stopObserving = host.observe(dispose, 'dispose')
    }
    return child.actor
  }

  function dispose(): void {
    if (disposed) return
    disposed = true
    stopObserving?.()
    cancel(child?.actor)
    child?.stop()
  }

  return {
    ...store,
    actor,
    send(event): void {
      if (!disposed && !host.isDisposed()) effects.transact(() => actor().send(event))
      else if (/^(START|RECORD|PLAY)$/.test(event.type)) throw new Error(`The ${name} is disposed.`)
    },
    cancelOwner: () => cancel(dispatcher.state.owner),
    dispose,
  }
}
