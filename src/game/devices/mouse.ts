import { isRecording, on, releaseDevice } from '../../extension/devices'
import type { ReleaseReason } from '../../index'
import { windowOf } from '../dom'
import { press, type DeviceState } from './device-state'

/** By `event.button`, with the bit that each has in `event.buttons`. */
const NAMES = ['MouseLeft', 'MouseMiddle', 'MouseRight', 'MouseBack', 'MouseForward']
const BITS = [1, 4, 2, 8, 16]
const RIGHT = 2
const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],[role=button]'

/**
 * The last press that any keymap took. A key tells the next keymap so by being prevented, but a
 * prevented `pointerdown` would rob the page of its mouse events.
 */
let claimed: MouseEvent | undefined

/** A browser gives a `mousedown` the time of its `pointerdown`. */
const isClaimed = (event: MouseEvent): boolean =>
  event === claimed ||
  (event.type === 'mousedown' &&
    event.isTrusted &&
    event.timeStamp === claimed?.timeStamp &&
    event.button === claimed.button)

/** Whether an event is for a link, button or field of the page, and so not for the game. */
function isOnControl(event: Event, surface: EventTarget | null): boolean {
  const path = event.composedPath() as Partial<Element>[]
  return path.slice(0, path.indexOf(surface!)).some((node) => node.matches?.(CONTROLS))
}

/** Turns mouse buttons and the wheel into presses. Gives the function that listens to a target. */
export function createMouse(devices: DeviceState): (target: EventTarget) => () => void {
  const { keymap } = devices
  /** The event that pressed each button. */
  const held = new Map<number, MouseEvent>()
  /** Whether the last press of each button was taken. That outlasts it, as a menu may come after. */
  const taken: boolean[] = []
  let targets = 0
  /** An event bubbles through several targets, and counts at the first. */
  let last: Event | undefined
  /** The button that a pointer event has pressed, whose `mousedown` is still to come. */
  let awaited: number | undefined

  // A second button sends no `pointerdown`, and a prevented `pointerdown` no `mousedown`.
  function down(event: MouseEvent): void {
    const { button, type } = event
    const name = NAMES[button]
    if (!name || event === last) return
    const paired = type === 'mousedown'
    const echo = paired && awaited === button
    awaited = undefined
    if ((event as PointerEvent).pointerType === 'touch' && type === 'pointerdown') return
    if (echo) last = event
    else {
      taken[button] = false
      // The left button has to stay free for a recorder's own buttons.
      if (isOnControl(event, event.currentTarget) && !(button && isRecording(keymap))) return
      last = event
      if (!paired) awaited = button
      if (isClaimed(event) && !isRecording(keymap)) return
      held.set(button, event)
      taken[button] = press(devices, name, { event })
      if (taken[button] && !paired) claimed = event
    }
    if (!paired || !taken[button] || event.defaultPrevented) return
    event.preventDefault()
    if (!isRecording(keymap)) moveFocus(event)
  }

  /** A second button shows as a `pointermove`, which is all there is if `mousedown` is held back. */
  function chord(event: MouseEvent): void {
    const { button, buttons } = event
    const bit = BITS[button] ?? 0
    if (buttons & bit && buttons & ~bit && !held.has(button)) down(event)
  }

  function release(button: number, reason?: ReleaseReason): void {
    if (held.delete(button)) releaseDevice(keymap, NAMES[button]!, reason)
  }

  function follow(event: MouseEvent): void {
    if ((event as PointerEvent).pointerType === 'touch') return
    if (event.type.endsWith('up')) {
      if (awaited === event.button) awaited = undefined
      release(event.button)
    }
    // Back and Forward navigate, and the middle button pastes, as they come up.
    if (event.button > 0 && taken[event.button] && /^(mouseup|auxclick)$/.test(event.type))
      event.preventDefault()
    for (const [button, first] of held) {
      // A button that came up over a menu or another window shows only in later events.
      const missing = first.buttons & ~event.buttons & BITS[button]!
      if (event.type === 'pointercancel') release(button, 'lost')
      else if (missing && event.type === 'pointermove' && event.button === button) release(button)
      else if (missing && event.type.endsWith('move')) release(button, 'lost')
    }
  }

  function wheel(event: WheelEvent): void {
    if (!event.deltaY || event === last) return
    last = event
    const name = event.deltaY < 0 ? 'WheelUp' : 'WheelDown'
    if (press(devices, name, { event })) event.preventDefault()
    releaseDevice(keymap, name)
  }

  function menu(event: MouseEvent): void {
    // Control with the left button opens it on a Mac, and Windows opens it wherever a drag ends.
    if (taken[RIGHT] || [...held.keys()].some((button) => taken[button])) event.preventDefault()
    taken[RIGHT] = false
  }

  /** A long touch or a key asks for the menu with no press of the button. */
  function menuOnTarget(event: MouseEvent): void {
    if (keymap.paused || isOnControl(event, event.currentTarget)) return
    if (keymap.bindings({ keys: 'MouseRight' }).some(({ live }) => live)) event.preventDefault()
  }

  return (target) => {
    targets++
    const undos = [
      on(target, 'pointerdown mousedown', down),
      on(target, 'pointermove', chord),
      on(target, 'wheel', wheel, { passive: false }),
      on(target, 'contextmenu', menuOnTarget),
      ...[target, windowOf(target)].map((where) =>
        on<MouseEvent>(
          where,
          'pointerup mouseup auxclick pointermove mousemove pointercancel contextmenu',
          (event) => (event.type === 'contextmenu' ? menu(event) : follow(event)),
          { capture: true },
        ),
      ),
    ]
    return () => {
      undos.forEach((undo) => undo())
      if (!--targets) for (const button of held.keys()) release(button, 'lost')
    }
  }
}

/** A prevented `mousedown` moves no focus, and then the keys would not reach the game. */
function moveFocus(event: MouseEvent): void {
  const path = event.composedPath() as Partial<HTMLElement>[]
  const view = windowOf(event.currentTarget!)
  const focusable = path.find((node) => node.hasAttribute?.('tabindex'))
  if (view && view !== view.top) view.focus()
  if (focusable) focusable.focus?.({ preventScroll: true })
  else (view?.document.activeElement as HTMLElement | null | undefined)?.blur?.()
}
