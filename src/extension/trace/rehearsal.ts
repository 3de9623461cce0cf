import type { Binding, Phases } from '../../keymap/binding-api'
import { stateOf, type BindingRecord, type Core } from '../../keymap/core'
import { answerOf } from '../../keymap/operation'
import { pressRepeatedBy } from '../../keymap/door'
import { placeOf } from '../../keymap/live-keys'
import type { Input } from '../../parser/reading'
import { keyDown, keyUp, type Keyboard } from '../../platform/keyboard'
import { absence, type World } from '../../routing/absence'
import { attempt, longerFrom, mustWait, settled, type Attempt } from '../../routing/attempt'
import { isPartial, type Cursor } from '../../routing/cursor'
import { repeatMatches } from '../../routing/press'
import type { Entry, Rule } from '../../routing/rule'
import type { Stroke } from '../../routing/stroke'
import { closedState } from './closed-state'
import { isThrottled, judge, type Hearing } from './judge'
import { extendTrail, type Trail } from './reach'
import { blankRuling, type Ruling } from './ruling'
import { isSecret, keysBehind } from './secrecy'

/** Keys that are routed on a copy of the keymap's state, and so leave no trace. */
export interface Rehearsal {
  /** Gives a function that rules on this key, so that no time is spent on those that nobody asks about. */
  press(event: KeyboardEvent, path: readonly object[]): () => Ruling
  release(event: KeyboardEvent): void
  /** The bindings whose handlers would have been called so far, in order. */
  readonly fired: readonly Binding[]
  /** Whether a ruling on the last key would give away part of a password. */
  readonly secret: boolean
}

const DEVICE = /^(Mouse|Wheel|Gamepad)/

function copyOf(keyboard: Keyboard, emit: Keyboard['emit']): Keyboard {
  const { layout, down } = keyboard
  return {
    ...keyboard,
    layout: { map: layout.map, seen: new Map([...layout.seen].map(([k, v]) => [k, [...v]])) },
    down: new Map([...down].map(([id, entry]) => [id, { ...entry }])),
    emit,
  }
}

/** Starts from the keys that are held now, and from `pending`. */
export function rehearse(core: Core, pending = stateOf(core).pending ?? null): Rehearsal {
  const held = new Map(core.held)
  const lifted = new Set<Stroke>()
  const firedAt = new Map<Rule, number>()
  const fired: Binding[] = []
  const keyboard = copyOf(core.keyboard, track)
  const world: World = {
    ...core,
    ask: (entry, event) =>
      !((entry.rule as BindingRecord).options.once && firedAt.has(entry.rule)) &&
      core.ask(entry, event, true),
  }
  const throttled = (rule: Rule): boolean => isThrottled(core, rule, firedAt.get(rule))
  let trail: Trail = pending?.cursors ?? []
  let last: { readonly attempt: Attempt; readonly throttled: boolean } | undefined
  let secret = false

  function track(input: Input): void {
    if (input.type === 'down' && !input.keydown.key.fleeting)
      held.set(input.keydown.key.id, input.keydown as Stroke)
    if (input.type !== 'up' || !held.has(input.id)) return
    lifted.add(held.get(input.id)!)
    held.delete(input.id)
    const isBroken = (cursor: Cursor): boolean =>
      isPartial(cursor) && cursor.members.some((member) => lifted.has(member))
    if (!pending?.longer.some(({ cursor }) => isBroken(cursor))) return
    const whole = pending.cursors.filter((cursor) => !isBroken(cursor))
    const longer = longerFrom(world, whole, core.now())
    if (longer.length) pending = { ...pending, longer }
    else route(settled(world, pending, []))
  }

  function fire({ rule }: Entry): void {
    if (throttled(rule)) return
    firedAt.set(rule, core.now())
    fired.push((rule as BindingRecord).handle)
  }

  /** The dispatcher's answer to a KEY, and the keymap's to what it reports. */
  function route(found: Attempt): void {
    const { winners, before, stroke, rest, aside } = found
    const entry = winners[0]?.entry
    last = { attempt: found, throttled: !!entry && throttled(entry.rule) }
    if (!aside) pending = mustWait(world, found) ? found : null
    if (pending === found) return
    if (entry) fire(entry)
    else if (before) return route(settled(world, before, [stroke, ...rest]))
    for (const next of rest) route(attempt(world, next, pending ?? undefined))
  }

  function repeated(stroke: Stroke): Entry | undefined {
    const owner = pressRepeatedBy(core, stroke)
    if (!owner || owner.muted || owner.members.some((member) => lifted.has(member))) return
    const { entry, strokes } = owner
    const { handler, options, spent } = entry.rule as BindingRecord
    const listens = typeof handler === 'function' || (handler as Phases).onRepeat
    if (!listens || spent || entry.steps.length > 1 || (options.repeat ?? true) !== true) return
    if (repeatMatches(owner, stroke) && !absence(world, entry, [...strokes.slice(0, -1), stroke]))
      return world.ask(entry, stroke.event) ? entry : undefined
  }

  function press(event: KeyboardEvent, path: readonly object[]): () => Ruling {
    const wasDown = keyDown(keyboard, event)
    const stroke = (wasDown ?? keyDown(keyboard, event, false)) as Stroke | undefined
    if (!stroke) return () => blankRuling({ blocker: 'not-a-press' })
    const { key } = stroke
    const { filter } = core.config
    stroke.time = core.now()
    stroke.others = [...held.values()].filter((other) => other.key.id !== key.id)
    stroke.place = placeOf(core, key, path)
    if (DEVICE.test(key.name)) {
      stroke.place = { ...stroke.place, kept: false }
      Object.assign(key, { readings: key.readings.slice(0, 1) })
    }
    if (event.defaultPrevented) stroke.blocked ??= 'prevented'
    if (filter && !stroke.blocked && !answerOf(core, () => filter(event), true))
      stroke.blocked = 'filtered'
    secret = keysBehind(stroke, pending ?? undefined).some((one) => isSecret(one.key, one.place))

    const closed = closedState(core, true)
    const stopped = closed ?? stroke.blocked
    const repeats = event.repeat && wasDown && !stopped ? repeated(stroke) : undefined
    let silent = !!repeats && throttled(repeats.rule)
    last = undefined
    if (repeats) fire(repeats)
    else if (stopped === 'composing') pending = null
    else if (!closed && !event.repeat) route(attempt(world, stroke, pending ?? undefined))
    const outcome = last as { readonly attempt: Attempt; readonly throttled: boolean } | undefined
    silent ||= !!outcome?.throttled
    const hearing: Hearing = {
      stroke,
      trail,
      attempt: outcome?.attempt,
      blocker: stopped ?? (event.repeat ? 'repeat' : undefined),
      repeats,
      holds: ({ entry }) => core.ask(entry, event, true),
      isThrottled: () => silent,
    }
    trail = extendTrail(core.root, trail, stroke)
    return () => judge(core, hearing)
  }

  return {
    press,
    release: (event) => keyUp(keyboard, event),
    fired,
    get secret(): boolean {
      return secret
    },
  }
}
