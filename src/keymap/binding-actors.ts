import { createActor, type AnyActorRef, type AnyStateMachine } from 'xstate'
import {
  createBindingMachine,
  type BindingEffects,
  type BindingEvent,
  type WaitEvent,
} from '../machines/binding'
import { isEnabledBy, type BindingData, type Shortcut } from '../routing/bindings'
import { whyBindingIsBlocked } from '../routing/blocked'
import { isPartial } from '../routing/cursor'
import { isStillWaiting } from '../routing/resolve'
import { endOf } from '../routing/trie'
import type { Parts } from './parts'

// XState spawns and stops actors more slowly as children pile up, so few idle ones stay alive.
const MOST_IDLE = 64

// A chart holds no state, so all bindings share one.
let machine: AnyStateMachine | undefined
export const bindingMachine = (): AnyStateMachine => (machine ??= createBindingMachine())

/** Starts and stops the bindings' actors. It alone writes `binding.actor`. */
export interface BindingActors {
  /** Sends an event, to an actor that is spawned for it if need be. */
  send(binding: BindingData, event: BindingEvent): void
  /** Tells a binding's actor, if it has one, what the option `enabled` now says. */
  syncEnabled(binding: BindingData): void
  /** The actor for the app to watch. It stays alive, and shows every step of a sequence. */
  watch(binding: BindingData): AnyActorRef
  stop(binding: BindingData): void
}

export function createBindingActors(parts: Parts, effects: BindingEffects): BindingActors {
  const { registry, environment, heldKeys, dispatcher } = parts
  /** The bindings whose actors may be stopped, least recently used first. */
  const recent = new Set<BindingData>()
  const watched = new Set<BindingData>()

  const sendTo = (actor: AnyActorRef, event: BindingEvent): void =>
    parts.effects.transition(() => actor.send(event))

  function actorOf(binding: BindingData): AnyActorRef {
    if (!binding.actor) {
      if (recent.size >= MOST_IDLE) stopOldest()
      const { serial, options, shortcuts } = binding
      const id = `binding ${serial}: ${options.id ?? shortcuts[0]?.text ?? 'no key'}`
      binding.actor = dispatcher.spawn(bindingMachine(), id, {
        binding,
        environment,
        heldKeys,
        effects,
      })
      syncEnabled(binding)
    }
    recent.delete(binding)
    if (!watched.has(binding)) recent.add(binding)
    return binding.actor
  }

  function syncEnabled({ actor, options }: BindingData): void {
    const event: BindingEvent = { type: isEnabledBy(options) ? 'ENABLE' : 'DISABLE' }
    if (actor?.getSnapshot().can(event)) sendTo(actor, event)
  }

  function stop(binding: BindingData): void {
    const { actor } = binding
    if (!actor) return
    // The app may still ask a watched binding for its actor, and gets the stopped one.
    if (!watched.delete(binding)) binding.actor = undefined
    recent.delete(binding)
    dispatcher.send({ type: 'STOP', id: actor.id })
  }

  function stopOldest(): void {
    for (const binding of recent)
      if (/idle|disabled/.test(binding.actor!.getSnapshot().value)) return stop(binding)
  }

  /** How far the keys have come with a shortcut, if it waits for more. */
  function progressOf(shortcut: Shortcut): WaitEvent | undefined {
    const { pending, paused } = dispatcher.state
    for (const { cursor } of pending?.longer ?? []) {
      let node = isPartial(cursor) ? endOf(shortcut) : endOf(shortcut)?.parent
      while (node && node !== cursor.node) node = node.parent
      const candidate = { shortcut, cursor }
      if (node && isStillWaiting(registry, environment.quiet, candidate))
        return { type: isPartial(cursor) ? 'CHORD' : 'STEP', candidate }
    }
    // A chord without `within` makes nothing pending, so the dispatcher knows nothing of it.
    const { binding, steps } = shortcut
    const { keys } = steps[0]!
    const hasBegun =
      keys.length > 1 &&
      binding.options.within === undefined &&
      !paused &&
      !whyBindingIsBlocked(registry, binding) &&
      heldKeys.all().some(({ key }) => key.readings.some((read) => keys.includes(read.key)))
    return hasBegun ? { type: 'CHORD' } : undefined
  }

  /** The dispatcher tells only one of the waiting bindings. This tells the watched ones, for show. */
  function showProgress(): void {
    for (const binding of watched) {
      if (binding === dispatcher.state.waiting?.shortcut.binding) continue
      const all = binding.shortcuts.flatMap((shortcut) => progressOf(shortcut) ?? [])
      const next = all.find(({ candidate }) => candidate) ?? all[0]
      const shown: WaitEvent | undefined = binding.actor!.getSnapshot().context.waiting
      if (shown?.type !== next?.type || shown?.candidate?.cursor !== next?.candidate?.cursor)
        parts.effects.transact(() => sendTo(binding.actor!, next ?? { type: 'CANCEL' }))
    }
  }
  parts.effects.afterEachBatch(() => watched.size && showProgress())

  return {
    send(binding, event): void {
      if (binding.actor || !binding.removed) sendTo(actorOf(binding), event)
    },
    syncEnabled,
    stop,
    watch(binding): AnyActorRef {
      if (binding.removed) return (binding.actor ??= createActor(bindingMachine()).start().stop())
      if (!watched.has(binding)) {
        actorOf(binding)
        recent.delete(binding)
        watched.add(binding)
        showProgress()
      }
      return binding.actor!
    },
  }
}
