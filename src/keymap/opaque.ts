import type { AnyActorRef, InspectionEvent } from 'xstate'
import type { Stroke } from '../routing/stroke'

type Carrier = { readonly [field in 'attempt' | 'press']?: { readonly stroke: Stroke } }

const withoutContext = <T>(snapshot: T): T => ({ ...snapshot, context: {} })

/**
 * Leaves an inspector the states, the event types and the key's name. Contexts and events lead to
 * the whole keymap and the page, passwords included, and an inspector would copy all that it reaches.
 */
export function opaque(seen: InspectionEvent): InspectionEvent {
  const copy = { ...seen }
  const actor = seen.actorRef as AnyActorRef
  if ('snapshot' in copy) copy.snapshot = withoutContext(copy.snapshot)
  if ('event' in copy) {
    const { attempt, press } = copy.event as Carrier
    const stroke = (attempt ?? press)?.stroke
    copy.event = { type: copy.event.type }
    if (stroke && !stroke.place?.secret) copy.event.key = stroke.key?.name
  }
  // Of a new actor, @statelyai/inspect takes the snapshot itself.
  if (seen.type === '@xstate.actor')
    copy.actorRef = Object.create(actor, {
      getSnapshot: { value: () => withoutContext(actor.getSnapshot()) },
    })
  return copy
}
