import { standIn } from '../platform/key-event'
import { focusPath } from '../platform/place'
import { absenceOn } from '../routing/absence'
import type { Press } from '../routing/press'
import type { Entry } from '../routing/rule'
import { depthOf, orderOn } from '../routing/scope'
import type { Stroke } from '../routing/stroke'
import { isIn, type BindingRecord, type Core } from './core'
import { send, trace } from './operation'
import { pressEvent } from './offer'

/** A replay moves no focus, so for its handlers that is where the last key went. */
const focusOf = (core: Core): readonly object[] =>
  (core.calling && isIn(core, 'replaying') && core.lastDown?.place?.path) || focusPath()

/**
 * Gives a command an instant press. `path` is where the focus is: bindings on it come first, but
 * the others count too, since a menu or a palette has the focus when it runs a command.
 */
export function run(core: Core, id: string, args: unknown, path = focusOf(core)): boolean {
  trace(core, { type: 'run', id, args, path })
  const event = standIn({})
  const order = orderOn(path, core.exclusives)
  const isAway = (rule: BindingRecord): number => +(absenceOn(core, rule, path) === 'elsewhere')
  const isThere = (rule: BindingRecord, entry: Entry): boolean =>
    !rule.gone &&
    !rule.spent &&
    !absenceOn(core, rule, isAway(rule) ? undefined : path) &&
    core.ask(entry, event)
  const line = [...(core.commands.get(id) ?? [])].sort(
    (a, b) =>
      isAway(a) - isAway(b) ||
      order.compare(a.scope, b.scope) ||
      depthOf(a.options.target, path) - depthOf(b.options.target, path) ||
      b.serial - a.serial,
  )
  return line.some((rule) => {
    const entry: Entry = { rule, text: rule.entries[0]?.text ?? '', steps: [], node: undefined }
    if (!isThere(rule, entry)) return false
    const stroke = { key: { id: '' }, event, time: core.now() } as Stroke
    stroke.up = { time: stroke.time, reason: 'keyup', lastDown: stroke }
    const press: Press = { entry, strokes: [stroke], stroke, members: [stroke], mods: 0, args }
    send(core, { type: 'RUN', offer: pressEvent(core, press) })
    return !press.passed
  })
}
