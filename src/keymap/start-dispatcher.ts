import { createActor, toObserver, type AnyActorRef, type AnyStateMachine } from 'xstate'
import { createDispatcherMachine, type DispatcherInput } from '../machines/dispatcher'
import type { BindingRecord, Core } from './core'
import type { KeymapOptions } from './keymap-api'
import { opaque } from './opaque'
import { batch, consequence, guarded, reportError, trace, transact } from './operation'
import { checkFunction } from './options'

// A chart holds no state, so all keymaps share one.
let machine: AnyStateMachine | undefined

/** Starts the root actor of a keymap. That of a disposed keymap is stopped at once. */
export function startDispatcher(core: Core, inspect: KeymapOptions['inspect']): AnyActorRef {
  if (inspect && typeof inspect !== 'object') checkFunction('inspect', inspect)
  const input: DispatcherInput = {
    world: core,
    actorOf: (rule) => (rule as BindingRecord).actor!,
    report: (report) => core.reports.push(report),
    onError: (error) => reportError(core, error),
  }
  const actor = createActor((machine ??= createDispatcherMachine()), {
    id: 'keychart',
    input,
    // XState would take an inspector's error for the actor's own, and stop it.
    ...(inspect && {
      inspect: (seen): void => guarded(core, () => toObserver(inspect).next?.(opaque(seen))),
    }),
    clock: {
      setTimeout: (callback: () => void, ms: number) => setTimer(core, callback, ms),
      clearTimeout: (clear: () => void) => clear(),
    },
  }).start()
  return core.disposed ? actor.stop() : actor
}

/** Sets an actor's timer, and gives the function that clears it. */
function setTimer(core: Core, callback: () => void, ms: number): () => void {
  // It is cleared on the clock that set it, even if a replay has swapped clocks since.
  const { clock, timers } = core
  const timer = { due: core.now() + ms, delay: ms }
  const id = clock.setTimeout(() => {
    core.time = undefined
    batch(core, () => {
      trace(core, { type: 'timer', ...timer })
      timers.delete(timer)
      consequence(core, () => transact(core, callback))
    })
  }, ms)
  timers.add(timer)
  return () => timers.delete(timer) && clock.clearTimeout(id)
}
