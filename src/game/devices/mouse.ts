import type { ReleaseReason } from '../../index'
import { member, on } from '../../keymap/plugin-host'
import { isElement, undoAll, windowOf } from '../dom'
import { followWindow } from '../watch-moves'
import { press, type DeviceState } from './device-state'
import { isRecording, releaseDevice } from './keymap-input'
import { isOnControl } from './page-controls'
import { createWheel } from './wheel'

/** By `event.button`, with the bit that each has in `event.buttons`. */
const NAMES = ['MouseLeft', 'MouseMiddle', 'MouseRight', 'MouseBack', 'MouseForward']
const BITS = [1, 4, 2, 8, 16]
const RIGHT = 2

/**
 * The last `pointerdown` that any keymap took, so that no other keymap takes it too. A key is marked
 * by `preventDefault`, but preventing a `pointerdown` would stop the page's mouse events.
 */
let claimed: MouseEvent | undefined

/** A browser gives a `mousedown` the time of its `pointerdown`. */
const isClaimed = (event: MouseEvent): boolean =>
  event === claimed ||
  (event.type === 'mousedown' &&
    event.isTrusted &&
    event.timeStamp === claimed?.timeStamp &&
    event.button === claimed.button)

/** Turns mouse buttons and the wheel into presses. Returns a function that listens to a target. */
export function createMouse(devices: DeviceState): (target: EventTarget) => () => void {
  const { keymap } = devices
  /** The event that pressed each button. */
  const held = new Map<number, MouseEvent>()
  /**
   * Whether a binding took the last press of each button. Kept after the release, when the context
   * menu may come.
   */
  const taken: boolean[] = []
  const wheel = createWheel(devices)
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
    const isMouseDown = type === 'mousedown'
    const isRepeat = isMouseDown && awaited === button
    awaited = undefined
    if ((event as PointerEvent).pointerType === 'touch' && type === 'pointerdown') return
    if (isRepeat) last = event
    else {
      taken[button] = false
      // The left button has to stay free for a recorder's own buttons.
      if (isOnControl(event) && !(button && isRecording(keymap))) return
      last = event
      if (!isMouseDown) awaited = button
      if (isClaimed(event) && !isRecording(keymap)) return
      held.set(button, event)
      taken[button] = press(devices, name, { event })
      if (taken[button] && !isMouseDown) claimed = event
    }
    if (!isMouseDown || !taken[button] || event.defaultPrevented) return
    event.preventDefault()
    if (!isRecording(keymap)) moveFocus(event)
  }

  /**
   * A second button arrives as a `pointermove`. If the page prevented `pointerdown`, no `mousedown`
   * follows.
   */
  function secondButton(event: MouseEvent): void {
    const { button, buttons } = event
    const bit = BITS[button] ?? 0
    if (buttons & bit && buttons & ~bit && !held.has(button)) down(event)
  }

  function release(button: number, reason?: ReleaseReason): void {
    if (held.delete(button)) releaseDevice(keymap, NAMES[button]!, reason)
  }

  function releaseAll(): void {
    for (const button of held.keys()) release(button, 'lost')
  }

  /** The window that the game has left would be the one to report the release. */
  function releaseAfterMove(target: EventTarget, left: Window | undefined): void {
    if (windowOf(target) !== left) releaseAll()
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

  function menu(event: MouseEvent): void {
    // Control with the left button opens the menu on a Mac, and Windows opens it wherever a drag
    // ends.
    if (taken[RIGHT] || [...held.keys()].some((button) => taken[button])) event.preventDefault()
    taken[RIGHT] = false
  }

  /**
   * Prevents the context menu that a long touch or the menu key opens, if the right button is
   * bound.
   */
  function menuOnTarget(event: MouseEvent): void {
    if (keymap.paused || isOnControl(event)) return
    if (keymap.bindings({ keys: 'MouseRight' }).some(({ live }) => live)) event.preventDefault()
  }

  const track = (where: EventTarget | undefined): (() => void) =>
    on<MouseEvent>(
      where,
      'pointerup mouseup auxclick pointermove mousemove pointercancel contextmenu',
      (event) => (event.type === 'contextmenu' ? menu(event) : follow(event)),
      { capture: true },
    )

  return (target) => {
    targets++
    const unlisten = undoAll(
      on(target, 'pointerdown mousedown', down),
      on(target, 'pointermove', secondButton),
      on(target, 'wheel', wheel, { passive: false }),
      on(target, 'contextmenu', menuOnTarget),
      track(target),
      // A button that went down on the game may come up anywhere in its window.
      followWindow(target, (view) => undoAll(track(view), () => releaseAfterMove(target, view))),
    )
    return () => {
      unlisten()
      if (!--targets) releaseAll()
    }
  }
}

/** A prevented `mousedown` does not move the focus, and then the keys would not reach the game. */
function moveFocus(event: MouseEvent): void {
  const view = windowOf(event.currentTarget)
  const focusable = event
    .composedPath()
    .filter(isElement)
    .find((element) => member(element, 'hasAttribute')('tabindex'))
  // A page's own global variable may be called `focus`.
  if (view && view !== view.top && typeof view.focus === 'function') view.focus()
  if (focusable) return member(focusable, 'focus')({ preventScroll: true })
  const focused = view && member(view.document, 'activeElement')
  if (isElement(focused)) member(focused, 'blur')()
}
