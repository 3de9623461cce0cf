import type { Key, Keydown, Place } from '../parser/reading'
import { pathOf } from '../platform/dom'
import { standIn, withEvent, type KeyEventLike } from '../platform/key-event'
import { blur, correct, keyDown, keyUp } from '../platform/keyboard'
import { adopt, requestLayoutMap } from '../platform/layout'
import { notify, type Listeners } from '../platform/listen'
import { locate } from '../platform/place'
import { attempt, mustWait } from '../routing/attempt'
import { leadsAnywhere } from '../routing/cursor'
import type { Stroke } from '../routing/stroke'
import { isIn, stateOf, type Core } from './core'
import { answerOf, batch, send } from './operation'
import { pressRepeatedBy } from './door'
import { followPointer } from './layers'

/** A keydown between the capture phase, which notes it, and the bubble phase, which routes it. */
interface Sighting {
  readonly keydown: Keydown
  readonly via: unknown
  routed?: boolean
}

// Windows sends AltGr straight after its extra Control. This is far longer than that gap.
const ALT_GRAPH_GAP = 20

export interface LiveKeys extends Listeners {
  handle(event: KeyEventLike): boolean
}

export { pathOf }

export const placeOf = (core: Core, key: Key, path: readonly object[]): Place =>
  locate(path, key, core.keyboard.platform, core.config.target)

/**
 * Finds out where a key went and whether it may fire, but only if it concerns anything. A tracer
 * gets a `glance` at every key, which settles nothing: watching must not change what fires.
 */
export function examine(core: Core, keydown: Keydown, glance?: boolean): void {
  const { key, event, repeat } = keydown
  const { pending, guest } = stateOf(core)
  const concerns =
    !glance &&
    (pending || guest || (repeat ? pressRepeatedBy(core, keydown) : leadsAnywhere(core.root, key)))
  if (!concerns && !core.tracers.size) return
  if (event.defaultPrevented) keydown.blocked ??= 'prevented'
  if (keydown.examined) return
  const { filter } = core.config
  // An event that is over no longer tells its target inside a shadow root.
  if (!keydown.place || (concerns && event.eventPhase))
    keydown.place = placeOf(core, key, pathOf(event))
  keydown.examined = !!concerns
  if (concerns && filter && !keydown.blocked && !answerOf(core, () => filter(event)))
    keydown.blocked = 'filtered'
}

/** Takes the page's events to the door. */
export function createLiveKeys(core: Core): LiveKeys {
  const { keyboard } = core
  let sightings: Sighting[] = []
  /** Settles a Control that may yet turn out to be the first half of AltGr. */
  let settleControl: ((real: boolean) => void) | undefined

  function route(sighting: Sighting | undefined): void {
    if (!sighting || sighting.routed) return
    const { keydown } = sighting
    sighting.routed = true
    examine(core, keydown)
    if (!keydown.place) return
    if (keyboard.platform !== 'windows' || keydown.key.id !== 'ControlLeft' || keydown.repeat)
      return keyboard.emit({ type: 'press', keydown })
    const { clock } = core
    const timer = clock.setTimeout(() => settleControl?.(true), ALT_GRAPH_GAP)
    settleControl = (real): void => {
      settleControl = undefined
      clock.clearTimeout(timer)
      if (real) keyboard.emit({ type: 'press', keydown })
    }
  }

  const sightingOf = (event: Event): Sighting | undefined =>
    sightings.find(({ keydown }) => keydown.event === event)

  function sight(event: KeyboardEvent, via?: unknown): Sighting | undefined {
    // One listener sees an event once, so a second time it has been dispatched anew.
    const seen = sightingOf(event)
    if (seen && seen.via !== via && event.eventPhase) return seen
    const earlier = sightings
    sightings = earlier.filter((other) => other !== seen && other.keydown.event.eventPhase)
    for (const other of earlier) {
      if (other.routed || sightings.includes(other)) continue
      // It never bubbled up, but it did come between the steps of a sequence.
      other.keydown.blocked ??= 'stopped'
      route(other)
    }
    settleControl?.(event.key !== 'AltGraph')
    const keydown = keyDown(keyboard, event)
    if (!keydown) return
    const sighting = { keydown, via }
    sightings.push(sighting)
    return sighting
  }

  /** Runs what an event other than a keydown does. Any such event shows that a Control was real. */
  const settled =
    <A extends unknown[]>(act: (...args: A) => void, real = true) =>
    (...args: A): void =>
      batch(core, () => {
        settleControl?.(real)
        act(...args)
      })

  const live: LiveKeys = {
    keydownCapture: (event, via) =>
      batch(core, () => {
        const sighting = sight(event, via)
        if (
          sighting &&
          (isIn(core, 'recording') || (core.captures && isCaptured(core, sighting.keydown)))
        )
          route(sighting)
      }),
    keydownBubble: (event) => route(sightingOf(event)),
    keyup: settled((event) => keyUp(keyboard, event)),
    keysLost: settled(() => blur(keyboard), false),
    windowFocus: settled(() => refreshLayout(core)),
    pointer: settled((event) => correct(keyboard, event)),
    pointerDown: settled((event, byUser) => {
      if (byUser && core.mods) spoilTap(core)
      followPointer(core, pathOf(event))
    }),
    clickIntoField: settled(() => {
      if (stateOf(core).pending) send(core, { type: 'DROP' })
    }),
    handle: (given) =>
      withEvent(given, (event) =>
        batch(core, () => {
          if (event.type !== 'keydown') return (notify(live, event), false)
          const sighting = sight(event)
          route(sighting)
          return !!(sighting?.keydown as Stroke | undefined)?.taken
        }),
      ),
  }
  return live
}

export const refreshLayout = (core: Core): void =>
  requestLayoutMap((map) => batch(core, () => adopt(core.keyboard.layout, map)))

/** Whether the binding that would take this key wants it before the page's listeners. */
function isCaptured(core: Core, keydown: Keydown): boolean {
  if (keydown.repeat) return !!pressRepeatedBy(core, keydown)?.entry.rule.options.capture
  examine(core, keydown)
  if (!keydown.place) return false
  const stroke = keydown as Stroke
  stroke.others = [...core.held.values()].filter((held) => held !== stroke)
  let found = attempt(core, stroke, stateOf(core).pending, true)
  if (!found.winners.length && !found.longer.length) found = attempt(core, stroke, undefined, true)
  const takers = found.winners.slice(0, 1).concat(mustWait(core, found) ? found.longer : [])
  return takers.some(({ entry }) => entry.rule.options.capture)
}

/** A click counts as another key, so that Shift+click is no tap of Shift. */
function spoilTap(core: Core): void {
  const key = {
    id: '',
    name: '',
    code: '',
    mods: 0,
    bit: 0,
    modifier: true,
    printable: false,
    fleeting: true,
    readings: [],
  }
  core.keyboard.emit({ type: 'down', keydown: { key, event: standIn({}), repeat: false } })
}
