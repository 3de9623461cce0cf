import type { Input, Keydown, ReleaseReason } from '../parser/reading'
import { absence } from '../routing/absence'
import { attempt } from '../routing/attempt'
import { isPartial } from '../routing/cursor'
import { repeatMatches, type Press } from '../routing/press'
import type { Ending, Stroke } from '../routing/stroke'
import { isIn, stateOf, type BindingRecord, type Core } from './core'
import { batch, consequence, send, trace } from './operation'
import { take } from './deliver'
import { offer, release, review } from './offer'
import { showProgress } from './waiters'

/** The one way in, for live keys, other devices and replay. */
export function feed(core: Core, input: Input): void {
  if (core.disposed) return
  batch(core, () => {
    trace(core, { type: 'input', input })
    if (input.type === 'down') hold(core, input.keydown as Stroke)
    else if (input.type === 'press') press(core, input.keydown as Stroke)
    else if (input.type === 'up') letGo(core, input.id, input.reason, input.event)
    else if (input.type === 'blur') loseAll(core)
    else
      for (const receive of core.receivers)
        consequence(core, () => receive(input.channel, input.data))
    if (input.type !== 'down' && isIn(core, 'recording')) forward(core, input)
    if (input.type !== 'down') showProgress(core)
  })
}

/** The recorder gets only the keys that went down while it was on. */
function forward(core: Core, input: Input): void {
  if (input.type !== 'press' || !(input.keydown as Stroke).taken)
    send(core, { type: 'INPUT', input })
}

/** The press that an auto-repeat belongs to. */
export const pressRepeatedBy = (core: Core, { key }: Keydown): Press | undefined =>
  stateOf(core).presses.find(({ stroke }) => stroke.key.id === key.id)

function hold(core: Core, stroke: Stroke): void {
  const { key } = stroke
  stroke.time = core.now()
  core.lastDown = stroke
  if (key.fleeting) stroke.up = ending(core, 'keyup')
  else {
    core.held.set(key.id, stroke)
    core.mods |= key.bit
  }
  // A key with no id is a click. Two Shift+clicks are no double tap of Shift.
  if (!key.id && stateOf(core).pending?.stroke.key.bit) send(core, { type: 'DROP' })
}

function press(core: Core, stroke: Stroke): void {
  // A key has a place only if it concerns something.
  if (!stroke.place) return
  stroke.others = [...core.held.values()].filter((other) => other !== stroke)
  if (isIn(core, 'recording') || stateOf(core).paused) return
  const outer = core.current
  core.current = stroke
  if (stroke.repeat) repeat(core, stroke)
  else if (stroke.blocked !== 'composing') offer(core, attempt(core, stroke, stateOf(core).pending))
  else if (stateOf(core).pending) send(core, { type: 'DROP' })
  core.current = outer
}

function repeat(core: Core, stroke: Stroke): void {
  const owner = pressRepeatedBy(core, stroke)
  if (stroke.blocked) return
  if (!owner) {
    // The repeats of a pending step are as harmless as the step was.
    const step = stateOf(core).pending?.stroke
    if (step?.prevented && step.key.id === stroke.key.id) stroke.event.preventDefault()
    return
  }
  const { entry, strokes } = owner
  if (!repeatMatches(owner, stroke) || absence(core, entry, [...strokes.slice(0, -1), stroke]))
    return
  if (!core.ask(entry, stroke.event)) return
  take(core, stroke, entry.rule)
  if (!(entry.rule as BindingRecord).spent)
    send(core, { type: 'REPEAT', press: owner, repeat: stroke.event })
}

const ending = (core: Core, reason: ReleaseReason, event?: KeyboardEvent): Ending => ({
  time: core.now(),
  reason,
  event,
  lastDown: core.lastDown,
})

function letGo(core: Core, id: string, reason: ReleaseReason, event?: KeyboardEvent): void {
  const stroke = core.held.get(id)
  if (!stroke) return
  core.held.delete(id)
  // Most keys are typing that nothing waits for, and reading the clock is much of what they cost.
  if (!stroke.place && !stroke.key.bit && !stateOf(core).pending && !stateOf(core).presses.length)
    return
  stroke.up = ending(core, reason, event)
  if (stroke.key.bit) {
    core.mods = [...core.held.values()].reduce((mods, { key }) => mods | key.bit, 0)
    core.modifierUp = stroke.up
  }
  release(core)
  // A chord that loses a key cannot be completed, so those who waited for it need wait no longer.
  if (
    stateOf(core).pending?.longer.some(
      ({ cursor }) => isPartial(cursor) && cursor.members.includes(stroke),
    )
  )
    review(core, 'settle')
}

function loseAll(core: Core): void {
  core.modifierUp = ending(core, 'lost')
  for (const stroke of core.held.values()) stroke.up = core.modifierUp
  core.held.clear()
  core.mods = 0
  if (stateOf(core).pending) send(core, { type: 'DROP' })
  release(core)
}
