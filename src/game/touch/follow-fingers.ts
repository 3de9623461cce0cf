import type { ReleaseReason } from '../../index'
import { documentOf, on } from '../../keymap/plugin-host'
import { undoAll, windowOf } from '../dom'
import { pointIn, sizeOf } from '../element-point'
import { lengthOf, type Vector } from '../vector'
import type { Area, Button, VirtualStick } from './build-controls'
import { isRaised } from './fullscreen'

/** Turns what the fingers do into presses for the keymap. */
export interface ControlInputs {
  /** Counts a `pointerdown` in `actions.touches`. */
  track(event: PointerEvent): void
  /** These buttons are down, and no others. */
  hold(buttons: readonly Button[], reason?: ReleaseReason): void
  steer(stick: VirtualStick, x: number, y: number): void
  releaseStick(stick: VirtualStick, reason?: ReleaseReason): void
}

interface Finger {
  area: Area | undefined
  /** Whether the finger may slide to another button. */
  readonly slides: boolean
  /** It began on a control, though its events go to the fullscreen element under that. */
  readonly intercepted: boolean
  /** On a stick: the point that counts as centred. */
  readonly centre?: Vector
}

const isButton = (area: Area | undefined): area is Button => !!area && 'slide' in area

/** Tests by geometry, because all events of a touch go to the element that it began on. */
function contains({ element, round }: Area, { clientX, clientY }: PointerEvent): boolean {
  const point = pointIn(element, clientX, clientY)
  const { width, height } = sizeOf(element)
  const x = Math.abs((2 * point.x) / width - 1)
  const y = Math.abs((2 * point.y) / height - 1)
  return (round ? lengthOf(x, y) : Math.max(x, y)) <= 1
}

/** False for a control that the page has hidden, or given `pointer-events: none`. */
function takesPointer({ element }: Area): boolean {
  const style = windowOf(element)?.getComputedStyle(element)
  return style?.visibility === 'visible' && style.pointerEvents !== 'none'
}

/** Follows the fingers that come down in `host`. Returns a function that undoes this. */
export function followFingers(
  host: HTMLElement,
  overlay: HTMLElement,
  areas: readonly Area[],
  inputs: ControlInputs,
): () => void {
  const fingers = new Map<number, Finger>()
  const isHeld = (area: Area): boolean =>
    [...fingers.values()].some((finger) => finger.area === area)

  function show(reason?: ReleaseReason): void {
    for (const area of areas) area.element.toggleAttribute('data-pressed', isHeld(area))
    inputs.hold(areas.filter(isButton).filter(isHeld), reason)
  }

  function down(event: PointerEvent): void {
    const path = event.composedPath()
    const hit = areas.find(({ element }) => path.includes(element))
    // Chromium sends no events to anything outside the fullscreen element, even if it lies on top.
    const covered = !hit && isRaised(overlay)
    const area = covered ? areas.findLast((one) => contains(one, event) && takesPointer(one)) : hit
    if (area ? event.button > 0 : event.pointerType !== 'touch') return
    // Otherwise the browser follows the touch with mouse events, which are inputs too.
    if (area || path.includes(overlay)) event.preventDefault()
    end(event.pointerId, 'lost')
    const intercepted = covered && !!area
    if (!area || isButton(area))
      fingers.set(event.pointerId, { area, slides: area?.slide ?? true, intercepted })
    else if (!isHeld(area)) grab(area, event, intercepted)
    if (intercepted) intercept(event)
    show()
  }

  /** Keeps the event from the game under the control, but not from `actions.touches`. */
  function intercept(event: PointerEvent): void {
    event.stopPropagation()
    inputs.track(event)
  }

  /** Stick positions are in the overlay's own pixels, so they turn and scale with the game. */
  function grab(stick: VirtualStick, event: PointerEvent, intercepted: boolean): void {
    const { left, top, width, height } = stick.base.getBoundingClientRect()
    const home = pointIn(overlay, left + width / 2, top + height / 2)
    const centre = stick.floating ? pointIn(overlay, event.clientX, event.clientY) : home
    stick.base.style.translate = `${centre.x - home.x}px ${centre.y - home.y}px`
    fingers.set(event.pointerId, { area: stick, slides: false, centre, intercepted })
    move(event)
  }

  function move(event: PointerEvent): void {
    const finger = fingers.get(event.pointerId)
    if (finger?.intercepted) event.stopPropagation()
    if (finger?.centre) {
      const stick = finger.area as VirtualStick
      const at = pointIn(overlay, event.clientX, event.clientY)
      const x = at.x - finger.centre.x
      const y = at.y - finger.centre.y
      const full = Math.max(lengthOf(x, y), stick.radius)
      stick.knob.style.translate = `${(x / full) * stick.radius}px ${(y / full) * stick.radius}px`
      inputs.steer(stick, x / full, y / full)
    } else if (finger?.slides) {
      const area = areas.findLast(
        (other) => isButton(other) && other.slide && contains(other, event),
      )
      if (area === finger.area) return
      finger.area = area
      show()
    }
  }

  function end(id: number, reason?: ReleaseReason): void {
    const finger = fingers.get(id)
    if (!finger) return
    fingers.delete(id)
    if (finger.centre) {
      const stick = finger.area as VirtualStick
      stick.base.style.translate = stick.knob.style.translate = ''
      inputs.releaseStick(stick, reason)
    }
    show(reason)
  }

  const endAll = (): void => [...fingers.keys()].forEach((id) => end(id, 'lost'))
  const isIntercepting = (): boolean => [...fingers.values()].some((finger) => finger.intercepted)
  const prevent = (event: Event): void => void (event.cancelable && event.preventDefault())
  const view = windowOf(host)
  // The window still hears of a finger when its control has been hidden under it.
  const outer = (overlay.isConnected && view) || host
  const capture = { capture: true }
  // Raised controls may lie over a fullscreen element that is outside the host.
  const downOutside = (event: PointerEvent): void => void (isRaised(overlay) && down(event))
  const downInside = (event: PointerEvent): void => void (isRaised(overlay) || down(event))
  return undoAll(
    on(host, 'pointerdown', downInside, capture),
    on(outer, 'pointerdown', downOutside, capture),
    on(outer, 'pointermove', move, capture),
    on<PointerEvent>(outer, 'pointerup', ({ pointerId }) => end(pointerId), capture),
    on<PointerEvent>(outer, 'pointercancel', ({ pointerId }) => end(pointerId, 'lost'), capture),
    on(view, 'blur pagehide', endAll),
    on(documentOf(host), 'visibilitychange', endAll),
    on(overlay, 'contextmenu', prevent),
    // Safari zooms on a double tap and shows its loupe on a long one, whatever `touch-action` says.
    on(overlay, 'touchstart', prevent, { passive: false }),
    on(host, 'touchstart contextmenu', (event) => isIntercepting() && prevent(event), {
      capture: true,
      passive: false,
    }),
    endAll,
  )
}
