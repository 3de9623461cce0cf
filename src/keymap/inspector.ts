// What the option `inspect` gets to see of a keymap's actors.
import { toObserver, type AnyActorRef, type InspectionEvent } from 'xstate'
import type { Keystroke } from '../routing/keystroke'
import type { Effects } from './effects'
import type { KeymapOptions } from './keymap-api'

/**
 * Wraps the app's inspector. `isSecret` says whether a secret key has a part in what the charts do
 * now. The inspector then hears nothing, until that batch is over.
 */
export function guardInspector(
  inspect: NonNullable<KeymapOptions['inspect']>,
  effects: Effects,
  isSecret: () => boolean,
): (seen: InspectionEvent) => void {
  // An actor that is spawned for a secret key would name its binding, so it is announced only once
  // another key reaches it.
  const unannounced = new WeakMap<object, InspectionEvent>()
  let secretBatch: number | undefined

  // XState would take an inspector's error for the actor's own, and stop the actor.
  const tell = (seen: InspectionEvent): void =>
    effects.guard(() => toObserver(inspect).next?.(redact(seen)))

  return (seen) => {
    const { actorRef } = seen
    const creation = unannounced.get(actorRef)
    if (isSecret() || secretBatch === effects.batchId) {
      secretBatch = effects.batchId || secretBatch
      if (seen.type === '@xstate.actor') unannounced.set(actorRef, seen)
      return
    }
    if (creation) {
      if (seen.type !== '@xstate.event' || /ENABLE|DISABLE|stop/.test(seen.event.type)) return
      unannounced.delete(actorRef)
      tell(creation)
    }
    tell(seen)
  }
}

const withoutContext = <T>(snapshot: T): T => ({ ...snapshot, context: {}, children: {} })

/**
 * Leaves an inspector the states, the event types and the key's name. Contexts and events lead to
 * the whole keymap and the page, passwords included, and an inspector copies all that it reaches.
 */
function redact(seen: InspectionEvent): InspectionEvent {
  const copy = { ...seen }
  const actor = seen.actorRef as AnyActorRef
  if ('snapshot' in copy) copy.snapshot = withoutContext(copy.snapshot)
  if ('action' in copy) copy.action = { ...copy.action, params: undefined }
  if ('event' in copy) {
    const keystroke: Keystroke | undefined = (copy.event.press ?? copy.event).keystroke
    copy.event = { type: copy.event.type }
    if (keystroke && !keystroke.secret) copy.event.key = keystroke.key.name
  }
  // For a new actor, @statelyai/inspect takes the snapshot itself.
  if (seen.type === '@xstate.actor')
    copy.actorRef = Object.create(actor, {
      getSnapshot: { value: () => withoutContext(actor.getSnapshot()) },
    })
  return copy
}
