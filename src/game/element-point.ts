import { member } from '../keymap/plugin-host'
import { isElement, windowOf } from './dom'
import type { Vector } from './vector'

const PROBE = 'keychart-probe'

/** False for an inline or hidden element, and in a DOM that does no layout, such as jsdom. */
const hasBox = (element: HTMLElement): boolean =>
  member(element, 'clientWidth') > 0 && member(element, 'getClientRects')().length > 0

/**
 * Only the browser knows every transform above an element, with perspective and SVG view boxes.
 * It undoes them to work out an event's `offsetX`, so this sends the element an event of no meaning.
 */
function askBrowser(element: HTMLElement, clientX: number, clientY: number): Vector | undefined {
  const Probe = (windowOf(element) as Partial<typeof globalThis> | undefined)?.PointerEvent
  if (!Probe) return undefined
  const probe = new Probe(PROBE, { clientX, clientY })
  // Chromium leaves CSS `zoom` in the offsets, and takes it out of the element's own sizes.
  const zoom = member(element, 'currentCSSZoom') || 1
  let point: Vector | undefined
  const read = (): void => {
    point = {
      x: probe.offsetX / zoom + member(element, 'clientLeft'),
      y: probe.offsetY / zoom + member(element, 'clientTop'),
    }
  }
  member(element, 'addEventListener')(PROBE, read)
  member(element, 'dispatchEvent')(probe)
  member(element, 'removeEventListener')(PROBE, read)
  return point
}

/**
 * Turns a point of the viewport into an element's own CSS pixels, from its top left corner, as if
 * the element were not turned or scaled. For a document or a window, the point stays as it is.
 */
export function pointIn(target: object | null, clientX = 0, clientY = 0): Vector {
  if (!isElement(target)) return { x: clientX, y: clientY }
  const { left, top } = member(target, 'getBoundingClientRect')()
  const plain = { x: clientX - left, y: clientY - top }
  const point = (hasBox(target) && askBrowser(target, clientX, clientY)) || plain
  // Browsers may round the offsets. Without a transform the two agree, and subtraction is exact.
  return Math.abs(point.x - plain.x) < 1 && Math.abs(point.y - plain.y) < 1 ? plain : point
}

/** The size of an element in the units of `pointIn`. */
export const sizeOf = (element: HTMLElement): { width: number; height: number } =>
  hasBox(element)
    ? { width: element.offsetWidth, height: element.offsetHeight }
    : element.getBoundingClientRect()
