import { on } from '../../extension/devices'
import { borrowStyle } from '../borrow-style'

/** Keeps a finger on the element from scrolling, zooming or opening a menu. Gives the undo. */
export function claimTouches(element: EventTarget | undefined): () => void {
  const style = (element as Partial<HTMLElement> | undefined)?.style
  if (!style) return () => {}
  let finger = false
  const undos = [
    // Preventing pointer events stops no panning: only this property does.
    borrowStyle(style, 'touchAction', 'none'),
    borrowStyle(style, 'webkitTouchCallout', 'none'),
    on<PointerEvent>(element, 'pointerdown', (event) => (finger = event.pointerType === 'touch')),
    on(element, 'contextmenu', (event) => finger && event.preventDefault()),
  ]
  return () => undos.forEach((undo) => undo())
}
