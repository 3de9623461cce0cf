import type { Binding } from '../../keymap/binding-api'
import { coreOf, stateOf, type Core } from '../../keymap/core'
import type { Keymap } from '../../keymap/keymap-api'
import { pathOf } from '../../keymap/live-keys'
import { parseKeys } from '../../keymap/registry'
import type { KeyObject, Keys } from '../../parser/keys'
import { asEvent, standIn, type KeyEventLike } from '../../platform/key-event'
import { focusPath, pathFrom } from '../../platform/place'
import { finger } from './finger'
import { rehearse } from './rehearsal'
import { blankRuling, type Ruling } from './ruling'

export interface Prediction {
  /** On the last key. */
  readonly ruling: Ruling
  readonly winner: Binding | undefined
  /** All the bindings that would fire, in order. */
  readonly fires: readonly Binding[]
}

const winnerOf = ({ verdicts: [first] }: Ruling): Binding | undefined =>
  first?.reason === 'wins' ? first.binding : undefined

/** A key object and a plain event both have a `key`, but they name their modifiers differently. */
const isKeys = (given: Keys | KeyEventLike): given is Keys =>
  typeof given === 'string' ||
  Array.isArray(given) ||
  ['mod', 'ctrl', 'control', 'alt', 'shift', 'meta'].some((field) => field in given) ||
  /^\[\w/.test((given as KeyObject).key ?? '')

/** What would happen if these keys, or this event, came now. */
export function predict(
  keymap: Keymap,
  given: Keys | KeyEventLike,
  target: EventTarget | undefined,
): Prediction {
  const core = coreOf(keymap)
  if (typeof given !== 'string' && (!given || typeof given !== 'object'))
    throw new TypeError(`Expected a keyboard event or a shortcut, but got ${String(given)}.`)
  if (target !== undefined && typeof target.addEventListener !== 'function')
    throw new TypeError(`target is an element, not ${String(target)}.`)
  const path = target && pathFrom(target)
  return isKeys(given) ? ofKeys(core, given, path ?? focusPath()) : ofEvent(core, given, path)
}

function ofKeys(core: Core, keys: Keys, path: readonly object[]): Prediction {
  const alternatives = parseKeys(keys)
  if (alternatives.length !== 1)
    throw new TypeError(`Expected one shortcut to explain, but got ${alternatives.length}.`)
  const rehearsal = rehearse(core)
  let rule!: () => Ruling
  let held: readonly KeyEventLike[] = []
  for (const step of alternatives[0]!.steps) {
    for (const up of held) rehearsal.release(standIn(up))
    const { downs, ups } = finger(core.keyboard, step)
    for (const down of downs) rule = rehearsal.press(standIn({ ...down, target: path[0] }), path)
    held = ups
  }
  const ruling = rule()
  return { ruling, winner: winnerOf(ruling), fires: rehearsal.fired }
}

function ofEvent(core: Core, given: KeyEventLike, path?: readonly object[]): Prediction {
  const event = asEvent(given)
  if (event.type !== 'keydown')
    return { ruling: blankRuling({ blocker: 'not-a-press' }), winner: undefined, fires: [] }

  // A handler, or a listener further out, may ask about an event that the keymap has routed. It is
  // judged from where it stood then, and the keymap's own `preventDefault` does not count against it.
  const { pending, presses } = stateOf(core)
  const routed = [pending, ...presses.map(({ attempt }) => attempt)].find(
    (attempt) => attempt?.stroke.event === event,
  )
  const seen = core.lastDown?.event === event ? core.lastDown : undefined
  const rehearsal = rehearse(core, routed && (routed.before ?? null))
  const fresh = routed || seen?.prevented ? unprevented(event) : event
  const ruling = rehearsal.press(fresh, path ?? seen?.place?.path ?? pathOf(event))()
  return {
    ruling: rehearsal.secret ? blankRuling({ secret: true }) : ruling,
    winner: winnerOf(ruling),
    fires: rehearsal.fired,
  }
}

function unprevented(event: KeyboardEvent): KeyboardEvent {
  return Object.assign(standIn(event), { defaultPrevented: false })
}
