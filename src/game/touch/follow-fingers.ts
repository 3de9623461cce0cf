import { on } from '../../extension/devices'
import type { ReleaseReason } from '../../index'
import { windowOf } from '../dom'
import { lengthOf, type Vector } from '../vector'
import type { Area, Button, VirtualStick } from './build-controls'

/** What the fingers do to the game. */
export interface ControlInputs {
  /** These buttons are down, and no others. */
  hold(buttons: readonly Button[], reason?: ReleaseReason): void
  steer(stick: VirtualStick, x: number, y: number): void
  releaseStick(stick: VirtualStick, reason?: ReleaseReason): void
}

interface Finger {
  area: Area | undefined
  /** It may move on to another button. */
  readonly slides: boolean
  /** On a stick: the point that counts as centred. */
  readonly centre?: Vector
}

const isButton = (area: Area | undefined): area is Button => !!area && 'slide' in area

function centreOf(element: Element): Vector {
  const { left, top, width, height } = element.getBoundingClientRect()
  return { x: left + width / 2, y: top + height / 2 }
}

/** By geometry, as a touch's events all go to the element that it began on. */
function contains({ element, round }: Area, { clientX, clientY }: PointerEvent): boolean {
  const { left, top, width, height } = element.getBoundingClientRect()
  const x = Math.abs((2 * (clientX - left)) / width - 1)
  const y = Math.abs((2 * (clientY - top)) / height - 1)
  return (round ? lengthOf(x, y) : Math.max(x, y)) <= 1
}

/** Follows the fingers that come down in `host`. Gives the undo. */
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
    const area = areas.find(({ element }) => path.includes(element))
    if (area ? event.button > 0 : event.pointerType !== 'touch') return
    // Or the browser would follow it with mouse events, which are inputs too.
    if (path.includes(overlay)) event.preventDefault()
    end(event.pointerId, 'lost')
    if (!area || isButton(area)) fingers.set(event.pointerId, { area, slides: area?.slide ?? true })
    else if (!isHeld(area)) grab(area, event)
    show()
  }

  function grab(stick: VirtualStick, event: PointerEvent): void {
    const home = centreOf(stick.base)
    const centre = stick.floating ? { x: event.clientX, y: event.clientY } : home
    stick.base.style.translate = `${centre.x - home.x}px ${centre.y - home.y}px`
    fingers.set(event.pointerId, { area: stick, slides: false, centre })
    move(event)
  }

  function move(event: PointerEvent): void {
    const finger = fingers.get(event.pointerId)
    if (finger?.centre) {
      const stick = finger.area as VirtualStick
      const x = event.clientX - finger.centre.x
      const y = event.clientY - finger.centre.y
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
  const view = windowOf(host)
  // On the window, which still hears of a finger when its control has been hidden under it.
  const outer = host.isConnected && view ? view : host
  const capture = { capture: true }
  const undos = [
    on(host, 'pointerdown', down, capture),
    on(outer, 'pointermove', move, capture),
    on<PointerEvent>(outer, 'pointerup', ({ pointerId }) => end(pointerId), capture),
    on<PointerEvent>(outer, 'pointercancel', ({ pointerId }) => end(pointerId, 'lost'), capture),
    on(view, 'blur pagehide', endAll),
    on(host.ownerDocument, 'visibilitychange', endAll),
    on(overlay, 'contextmenu', (event) => event.preventDefault()),
    // Safari zooms on a double tap and shows its loupe on a long one, whatever `touch-action` says.
    on(overlay, 'touchstart', (event) => event.cancelable && event.preventDefault(), {
      passive: false,
    }),
  ]
  return () => {
    undos.forEach((undo) => undo())
    endAll()
  }
}
