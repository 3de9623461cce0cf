import type { Phase } from '../machines/binding'
import { standIn } from '../platform/key-event'
import { isCommand } from '../routing/trie'
import type { Attempt } from '../routing/attempt'
import type { Press } from '../routing/press'
import type { Rule } from '../routing/rule'
import type { Ending, Stroke } from '../routing/stroke'
import type { Match } from './binding-api'
import type { BindingRecord, Core } from './core'
import { answerOf, consequence, guarded, trace } from './operation'

/** Calls a binding's handler for one phase of a press. */
export function deliver(
  core: Core,
  phase: Phase,
  press: Press,
  ending?: Ending,
  repeat?: KeyboardEvent,
): void {
  const { entry, stroke } = press
  const record = entry.rule as BindingRecord
  const { handler, options, lastFired } = record
  const plain = typeof handler === 'function'
  const fires = phase === 'onPress' || phase === 'onRepeat'
  const callback = plain ? (fires ? handler : undefined) : handler[phase]
  if (press.muted) return
  if (fires && options.throttle && (callback || phase === 'onPress')) {
    if (core.now() - lastFired! < options.throttle) {
      // Phases come as a whole or not at all. A plain handler may still get a later repeat.
      press.muted = !plain && phase === 'onPress'
      return
    }
    record.lastFired = core.now()
  }
  trace(core, { type: 'phase', phase, press })
  if (!callback) return

  let open = phase === 'onPress'
  const match: Match = {
    binding: record.handle,
    layer: record.scope.handle,
    shortcut: entry.text,
    events: [...press.strokes.slice(0, -1), ...press.members].map(({ event }) => event),
    args: press.args === undefined ? options.args : press.args,
    duration: (ending?.time ?? core.now()) - stroke.time,
    reason: ending?.reason,
    pass: () => {
      if (!open) return
      press.passed = press.muted = true
      record.lastFired = lastFired!
    },
  }
  const event = ending ? (ending.event ?? standIn(stroke.event, 'keyup')) : (repeat ?? stroke.event)
  consequence(core, () => guarded(core, () => callback.call(handler, event, match)))
  open = false
}

function prevents(core: Core, { options: { preventDefault } }: Rule, stroke: Stroke): boolean {
  if (typeof preventDefault === 'function')
    return answerOf(core, () => preventDefault(stroke.event))
  return preventDefault ?? !stroke.place.closesDialog
}

/** Marks a key as taken. A key that is matched late has had its default action long ago. */
function mark(core: Core, stroke: Stroke, prevent: () => boolean, stop: boolean): void {
  stroke.taken = true
  if (stroke !== core.current) return
  if ((stroke.prevented = prevent())) stroke.event.preventDefault()
  if (stop) stroke.event.stopPropagation()
}

/** A binding takes a press, or a repeat of it. */
export const take = (core: Core, stroke: Stroke, rule: Rule): void =>
  mark(core, stroke, () => prevents(core, rule, stroke), !!rule.options.stopPropagation)

/** A step is not the last. It keeps its default action where it could be plain typing or scrolling. */
export function takeStep(core: Core, { stroke, before, winners: [winner], longer }: Attempt): void {
  const takers = longer
    .filter(
      ({ entry, cursor }) =>
        entry.rule.options.preventDefault === true ||
        isCommand(cursor.node) ||
        before?.stroke.prevented,
    )
    .concat(winner ?? [])
    .map(({ entry }) => entry.rule)
  mark(
    core,
    stroke,
    () => takers.some((rule) => prevents(core, rule, stroke)),
    takers.some(({ options }) => options.stopPropagation),
  )
}
