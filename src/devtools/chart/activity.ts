import type { AnyTransitionDefinition } from 'xstate'
import type { Actor, Keymap } from '../../index'
import { hostOf } from '../../keymap/plugin-host'

export interface Timer {
  readonly event: string
  readonly delay: number
  readonly left: number
}

/** What the actors under a keymap have been doing. */
export interface Activity {
  /** The last transition that had a target, and any without one that came after it. */
  lastOf(actor: Actor): readonly AnyTransitionDefinition[]
  /** Higher for an actor that moved later. */
  recencyOf(actor: Actor): number
  /** For the dispatcher, the timers of all under it. The soonest of each kind. */
  timersOf(actor: Actor): Timer[]
  stop(): void
}

interface Moves {
  readonly moved: readonly AnyTransitionDefinition[]
  readonly stayed: readonly AnyTransitionDefinition[]
  readonly serial: number
}

// Starting and stopping actors is housekeeping, and would hide the transition that a key took.
const HOUSEKEEPING = /^(SPAWN|STOP)$/

/** Follows transitions and timers. It keeps their definitions only, never an event. */
export function watchActivity(
  keymap: Keymap,
  isSecret: () => boolean,
  onChange: () => void,
): Activity {
  const { system } = keymap.actor
  const moves = new WeakMap<object, Moves>()
  // XState stamps its timers with the wall clock, but they run on the keymap's.
  const deadlines = new WeakMap<object, number>()
  const scheduled = (): ReturnType<typeof system.getSnapshot>['_scheduledEvents'][string][] =>
    Object.values(system.getSnapshot()._scheduledEvents)
  let serial = 0

  function noteTimers(ageOf: (startedAt: number) => number): void {
    for (const timer of scheduled())
      if (!deadlines.has(timer))
        deadlines.set(
          timer,
          hostOf(keymap).environment.clock.now() + timer.delay - ageOf(timer.startedAt),
        )
  }

  noteTimers((startedAt) => Date.now() - startedAt)
  const { unsubscribe } = system.inspect((seen) => {
    if (seen.type === '@xstate.snapshot') {
      noteTimers(() => 0)
      onChange()
    }
    if (seen.type !== '@xstate.microstep' || HOUSEKEEPING.test(seen.event.type) || isSecret())
      return
    const taken = seen._transitions
    const moved = taken.some(({ target }) => target)
    if (taken.length)
      moves.set(seen.actorRef, {
        moved: moved ? taken : (moves.get(seen.actorRef)?.moved ?? []),
        stayed: moved ? [] : taken,
        serial: ++serial,
      })
  })

  return {
    lastOf(actor): AnyTransitionDefinition[] {
      const { moved = [], stayed = [] } = moves.get(actor) ?? {}
      return [...moved, ...stayed]
    },
    recencyOf: (actor) => moves.get(actor)?.serial ?? 0,
    timersOf: (actor) =>
      scheduled()
        .filter(({ source }) => source === actor || actor === keymap.actor)
        .map((timer) => {
          const left = (deadlines.get(timer) ?? Infinity) - hostOf(keymap).environment.clock.now()
          const { event, delay } = timer
          return { event: event.type, delay, left: Math.min(Math.max(left, 0), delay) }
        })
        .sort((a, b) => a.left - b.left)
        .filter(({ event }, i, all) => all.findIndex((other) => other.event === event) === i),
    stop: unsubscribe,
  }
}
