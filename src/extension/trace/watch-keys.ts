import type { Binding } from '../../keymap/binding-api'
import { coreOf, isIn, stateOf, type BindingRecord, type Trace } from '../../keymap/core'
import type { Keymap } from '../../keymap/keymap-api'
import { pathOf, placeOf } from '../../keymap/live-keys'
import type { Input, Place } from '../../parser/reading'
import { focusPath } from '../../platform/place'
import type { Attempt } from '../../routing/attempt'
import { strokesOf } from '../../routing/cursor'
import type { Press } from '../../routing/press'
import type { Entry } from '../../routing/rule'
import type { Stroke } from '../../routing/stroke'
import { closedState } from './closed-state'
import { isThrottled, judge, type Hearing } from './judge'
import { isPanelKey } from './own-keys'
import { extendTrail, type Trail } from './reach'
import { blankRuling, type Ruling } from './ruling'
import { isSecret, keysBehind } from './secrecy'

export interface KeyListeners {
  /** A key that is pending, passed on or matched afresh is ruled on again, under the same number. */
  onRuling(serial: number, ruling: Ruling): void
  onRepeat?(serial: number): void
  onFire?(binding: Binding): void
}

export interface KeyWatch {
  /** The names of the held keys, leaving out a password's and the panel's. */
  held(): string[]
  /** Whether the last key, or one that is pending, is part of a password. */
  isSecretNow(): boolean
  stop(): void
}

/** What is known of one key, for as long as the engine itself keeps it. */
interface Note {
  readonly serial: number
  readonly place: Place
  readonly own: boolean
  /** Set once the key has come to be routed. */
  trail?: Trail
  readonly refused: Set<Entry>
  readonly presses: Press[]
  /** The ways on which it was left pending. */
  waited?: Attempt['cursors'] | undefined
  stopped?: boolean
  /** What it set off may have been the doing of a password's key. */
  telling?: boolean
}

/**
 * Follows what the dispatcher really does with each key. It asks no `when` of its own: the answers
 * come from the trace, so that watching cannot change what fires.
 */
export function watchKeys(keymap: Keymap, listeners: KeyListeners): KeyWatch {
  const core = coreOf(keymap)
  const notes = new WeakMap<Stroke, Note>()
  const unrouted = new Map<string, Stroke>()
  const refused = new Set<Entry>()
  let trail: Trail = []
  let serial = 0
  /** The pending attempt, until another takes its place. */
  let waiting: Attempt | undefined

  function noteOn(stroke: Stroke): Note {
    let note = notes.get(stroke)
    if (note) return note
    const at = (path: readonly object[]): Place => placeOf(core, stroke.key, path)
    let place = stroke.place ?? at(pathOf(stroke.event))
    // Once an event is over it no longer tells its target inside a shadow root, but the focus may.
    if (!stroke.place && !stroke.event.eventPhase && at(focusPath()).secret) place = at(focusPath())
    const own = isPanelKey(stroke.key, place)
    note = { serial: ++serial, place, own, refused: new Set(), presses: [] }
    notes.set(stroke, note)
    return note
  }

  const secret = (stroke: Stroke): boolean =>
    isSecret(stroke.key, stroke.place) || isSecret(stroke.key, noteOn(stroke).place)
  const givesAway = (stroke: Stroke, before?: Attempt): boolean =>
    keysBehind(stroke, before).some(secret)

  /** The door fills these in only for the keys that it routes. */
  function complete(stroke: Stroke): Stroke {
    const note = noteOn(stroke)
    const others = stroke.others ?? [...core.held.values()].filter((other) => other !== stroke)
    const whole = { ...stroke, place: stroke.place ?? note.place, others }
    notes.set(whole, note)
    return whole
  }

  function rule(stroke: Stroke, facts: Pick<Hearing, 'attempt' | 'blocker' | 'gaveUp'>): void {
    const { attempt } = facts
    const note = noteOn(stroke)
    const whole = complete(stroke)
    if (note.own || note.stopped) return
    note.stopped = facts.blocker === 'stopped'
    if (givesAway(whole, attempt?.before)) {
      note.telling = true
      return listeners.onRuling(note.serial, blankRuling({ secret: true }))
    }
    const isSettled = !!attempt && attempt.cursors === note.waited
    const ruling = judge(core, {
      gaveUp: isSettled ? (attempt.rest.length ? 'interrupted' : 'too-slow') : undefined,
      ...facts,
      stroke: whole,
      trail: note.trail ?? trail,
      passed: note.presses.filter(({ passed }) => passed).map(({ entry }) => entry.rule),
      holds: ({ entry, cursor }) =>
        !note.refused.has(entry) &&
        (!!attempt?.cursors.includes(cursor) ||
          !strokesOf(cursor).some((step) => notes.get(step)?.refused.has(entry))),
      isThrottled: (one) => isThrottled(core, one),
    })
    if (ruling.waits) note.waited = attempt?.cursors
    listeners.onRuling(note.serial, ruling)
  }

  function arrive(stroke: Stroke): void {
    const note = noteOn(stroke)
    const first = core.held.get(stroke.key.id)
    if (stroke.repeat) {
      if (first && !note.own && !secret(stroke) && !secret(first))
        listeners.onRepeat?.(noteOn(first).serial)
      return
    }
    if (unrouted.get(stroke.key.id) === stroke) unrouted.delete(stroke.key.id)
    const whole = complete(stroke)
    note.trail = trail
    trail = note.own || givesAway(whole) ? [] : extendTrail(core.root, trail, whole)
    const blocker = closedState(core, false) ?? stroke.blocked
    if (blocker) rule(stroke, { blocker })
  }

  function onInput(input: Input): void {
    if (input.type === 'down' || input.type === 'press') {
      const stroke = input.keydown as Stroke
      // This comes before the keymap looks for a binding that captures.
      if (noteOn(stroke).own) stroke.blocked ??= 'filtered'
      if (input.type === 'press') arrive(stroke)
      else if (!stroke.key.modifier && !stroke.key.fleeting) unrouted.set(stroke.key.id, stroke)
    } else if (input.type === 'up') {
      // The keymap learns that a keydown was stopped only at the next one, too late to show it.
      const stroke = unrouted.get(input.id)
      if (stroke && unrouted.delete(input.id) && !isIn(core, 'replaying'))
        rule(stroke, { blocker: 'stopped' })
    } else if (input.type === 'blur') {
      unrouted.clear()
      trail = []
    }
    refused.clear()
  }

  function tracer(trace: Trace): void {
    if (trace.type === 'input') onInput(trace.input)
    else if (trace.type === 'when' && !trace.holds) refused.add(trace.entry)
    else if (trace.type === 'attempt') {
      const { attempt } = trace
      const note = noteOn(attempt.stroke)
      if (!attempt.aside) waiting = undefined
      for (const entry of refused) note.refused.add(entry)
      refused.clear()
      if (!attempt.stroke.blocked) rule(attempt.stroke, { attempt })
    } else if (trace.type === 'phase' && trace.phase === 'onPress') {
      const { attempt, stroke, entry } = trace.press
      if (attempt) noteOn(stroke).presses.push(trace.press)
      if (!attempt || !givesAway(stroke, attempt.before))
        listeners.onFire?.((entry.rule as BindingRecord).handle)
    }
  }

  // A blur, a pause or a change of layers drops what is pending with no further attempt.
  function noticeDrop(): void {
    const before = waiting
    waiting = stateOf(core).pending
    if (!before || waiting || core.disposed) return
    rule(before.stroke, { attempt: { ...before, winners: [], longer: [] }, gaveUp: 'interrupted' })
  }

  core.tracers.add(tracer)
  const transitions = keymap.actor.subscribe(noticeDrop)
  return {
    held: () =>
      [...core.held.values()]
        .filter((stroke) => !noteOn(stroke).own && !secret(stroke))
        .map(({ key }) => key.name),
    isSecretNow(): boolean {
      const { pending } = stateOf(core)
      const last = core.lastDown
      if (last && (notes.get(last)?.telling || givesAway(last))) return true
      return !!pending && givesAway(pending.stroke, pending.before)
    },
    stop(): void {
      core.tracers.delete(tracer)
      transitions.unsubscribe()
    },
  }
}
