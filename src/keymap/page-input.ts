// The first step of a key's way: from the page's events to `input`.
import type { Keydown, Place } from '../parser/reading'
import { pathOf } from '../platform/dom'
import { standIn, withEvent, type KeyEventLike } from '../platform/key-event'
import { blur, correct, hidesShift, keyDown, keyUp, type Keyboard } from '../platform/keyboard'
import { adopt, requestLayoutMap } from '../platform/layout'
import { notify, type Listeners } from '../platform/listen'
import { locate } from '../platform/place'
import { startsShortcut } from '../routing/cursor'
import type { HeldKey } from '../routing/keystroke'
import type { Path } from '../routing/layer-order'
import { pressRepeatedBy } from '../routing/press'
import { isHandled, markHandled } from './handlers'
import { NO_KEY, type Input } from './input'
import type { Parts } from './parts'

/** A keydown between the capture phase, which notes it, and the bubble phase, which routes it. */
interface Arrival {
  readonly keydown: Keydown & Partial<HeldKey>
  /** The listener that saw it first. */
  readonly via: unknown
  examined?: boolean
  routed?: boolean
}

// Windows sends the next event straight after one of its false ones. This is far longer than that gap.
const FALSE_EVENT_GAP = 20

export interface PageInput extends Listeners {
  handle(event: KeyEventLike): boolean
}

/** Where in the page a key went. */
export const locateKey = (
  { platform, config }: Parts['environment'],
  { key, event }: Pick<Keydown, 'key' | 'event'>,
  path: Path = pathOf(event),
): Place => locate(path, key, platform, config.target)

/** Whether the keymap's `filter` turns an event away. */
export function isFiltered(
  { environment, effects }: Parts,
  event: KeyboardEvent,
  quiet?: boolean,
): boolean {
  const { filter } = environment.config
  return !!filter && !effects.ask(() => filter(event), quiet)
}

export function createPageInput(
  parts: Parts,
  keyboard: Keyboard,
  input: (input: Input) => void,
): PageInput {
  const { registry, heldKeys, environment, effects, dispatcher } = parts
  let arrivals: Arrival[] = []
  /** The routed keydowns, until their keyups. This outlasts a blur, as their auto-repeats may. */
  const routed = new Map<string, Arrival['keydown']>()
  /** Set while `postpone` holds back a Windows event that may be false. It lets that event through, or drops it. */
  let settle: ((isReal: boolean) => void) | undefined

  const arrivalOf = (event: Event): Arrival | undefined =>
    arrivals.find(({ keydown }) => keydown.event === event)

  /** Notes a keydown as held, before any listener of the page can stop it. */
  function note(event: KeyboardEvent, via?: unknown): Arrival | undefined {
    // One listener sees an event once, so if it sees it again, the event has been dispatched anew.
    const seen = arrivalOf(event)
    if (seen && seen.via !== via && event.eventPhase) return seen
    const earlier = arrivals
    arrivals = earlier.filter((other) => other !== seen && other.keydown.event.eventPhase)
    for (const other of earlier) {
      if (other.routed || arrivals.includes(other)) continue
      // That key never bubbled up to the keymap, but it did come between the steps of a sequence.
      other.keydown.blocked ??= 'stopped'
      route(other)
    }
    settle?.(event.key !== 'AltGraph' && !hidesShift(keyboard, event))
    const keydown = keyDown(keyboard, event)
    preventRepeat(event)
    if (!keydown) return
    const arrival = { keydown, via }
    arrivals.push(arrival)
    return arrival
  }

  /** Prevents an auto-repeat if its press was prevented, wherever the focus has gone since. */
  function preventRepeat(event: KeyboardEvent): void {
    if (!event.repeat) routed.delete(event.code || event.key)
    else if (routed.get(event.code || event.key)?.prevented && !event.defaultPrevented) {
      event.preventDefault()
      // The repeat may still fire its binding, unless a listener of the page prevents it too.
      markHandled(event, false)
      event.preventDefault = (): void => markHandled(event, true)
    }
  }

  /** Finds out where a key went, and whether it may fire. Most keys concern nothing, and skip this. */
  function examine(arrival: Arrival): void {
    const { keydown } = arrival
    const { key, event, repeat } = keydown
    const { pending, presses, owner } = dispatcher.state
    const concernsUs =
      pending ||
      owner ||
      (repeat ? pressRepeatedBy(presses, key.id) : startsShortcut(registry.index, key))
    if (!concernsUs && !effects.observesAll) return
    if (isHandled(event)) keydown.blocked ??= 'prevented'
    if (arrival.examined) return
    // An event that is over no longer tells its target inside a shadow root.
    if (!keydown.place || (concernsUs && event.eventPhase))
      keydown.place = locateKey(environment, keydown)
    // An observer must not change what happens, so `filter` is not asked for its sake.
    arrival.examined = !!concernsUs
    if (concernsUs && !keydown.blocked && isFiltered(parts, event)) keydown.blocked = 'filtered'
  }

  function route(arrival: Arrival | undefined): void {
    if (!arrival || arrival.routed) return
    const { keydown } = arrival
    const { key, event, repeat } = keydown
    arrival.routed = true
    examine(arrival)
    if (!keydown.place) return
    if (!repeat && heldKeys.get(key.id) === keydown) routed.set(event.code || event.key, keydown)
    if (environment.platform !== 'windows' || key.id !== 'ControlLeft' || repeat)
      return input({ type: 'press', keydown })
    postpone(() => input({ type: 'press', keydown }))
  }

  /**
   * Windows sends a false Control keydown before AltGr, and a false Shift keyup before a numpad key.
   * Only the next event tells, so `act` waits for that event, or for a moment.
   */
  function postpone(act: () => void): void {
    const { clock } = environment
    const timer = clock.setTimeout(() => settle?.(true), FALSE_EVENT_GAP)
    settle = (isReal): void => {
      settle = undefined
      clock.clearTimeout(timer)
      if (isReal) act()
    }
  }

  function keyup(event: KeyboardEvent): void {
    const { key, code } = event
    const { target } = environment.config
    settle?.(!hidesShift(keyboard, event))
    if (environment.platform === 'windows') {
      if (key === 'Shift' && event.getModifierState?.('NumLock'))
        return postpone(() => effects.batch(() => keyUp(keyboard, event)))
      // PrintScreen sends only a keyup, which is then its press too. Keyups arrive from the whole
      // window, and may arrive twice.
      const isPress = key === 'PrintScreen' && !routed.has(code || key) && !arrivalOf(event)
      if (isPress && (!target || pathOf(event).includes(target))) route(note(event))
    }
    routed.delete(code || key)
    keyUp(keyboard, event)
  }

  /** Whether the binding that would take this key has `capture`. */
  function isCaptured(arrival: Arrival): boolean {
    const { keydown } = arrival
    if (keydown.repeat) {
      const press = pressRepeatedBy(dispatcher.state.presses, keydown.key.id)
      return !!press?.shortcut.binding.options.capture
    }
    examine(arrival)
    if (!keydown.place) return false
    const outcome = dispatcher.preview(heldKeys.keystroke(keydown, keydown.place))
    const takers = [outcome?.winners[0], ...(outcome?.type === 'wait' ? outcome.longer : [])]
    return takers.some((taker) => taker?.shortcut.binding.options.capture)
  }

  /** Wraps the listener of an event other than a keydown. Any such event settles a postponed one. */
  const listener =
    <Args extends unknown[]>(act: (...args: Args) => void, isReal = true) =>
    (...args: Args): void =>
      effects.batch(() => {
        settle?.(isReal)
        act(...args)
      })

  const pageInput: PageInput = {
    keydownCapture: (event, via) =>
      effects.batch(() => {
        const arrival = note(event, via)
        if (
          arrival &&
          (dispatcher.isIn('recording') || (registry.hasCapture && isCaptured(arrival)))
        )
          route(arrival)
      }),
    keydownBubble: (event) => route(arrivalOf(event)),
    keyup: (event) => effects.batch(() => keyup(event)),
    keysLost: listener(() => blur(keyboard), false),
    windowFocus: listener(() =>
      requestLayoutMap((map) => effects.batch(() => adopt(keyboard.layout, map))),
    ),
    pointer: listener((event) => correct(keyboard, event)),
    pointerDown: listener((event, byUser) => {
      // A click counts as another key, so that Shift+click is no tap of Shift.
      if (byUser && heldKeys.mods)
        input({ type: 'down', keydown: { key: NO_KEY, event: standIn({}), repeat: false } })
      registry.layers.followClick(pathOf(event))
    }),
    clickIntoField: listener(() => dispatcher.state.pending && input({ type: 'field-click' })),
    handle: (given) =>
      withEvent(given, (event) =>
        effects.batch(() => {
          if (event.type !== 'keydown') return (notify(pageInput, event), false)
          const arrival = note(event)
          route(arrival)
          return !!arrival?.keydown.taken
        }),
      ),
  }
  return pageInput
}
