import { on } from '../../extension/devices'

const CLAIM = { touchAction: 'none', webkitTouchCallout: 'none' }

/** Keeps a finger on the element from scrolling, zooming or opening a menu. Gives the undo. */
export function claimTouches(element: EventTarget | undefined): () => void {
  const style = (element as Partial<HTMLElement> | undefined)?.style as typeof CLAIM | undefined
  if (!style) return () => {}
  const { touchAction, webkitTouchCallout } = style
  let finger = false
  // Preventing pointer events stops no panning: only this property does.
  Object.assign(style, CLAIM)
  const undos = [
    on<PointerEvent>(element, 'pointerdown', (event) => (finger = event.pointerType === 'touch')),
    on(element, 'contextmenu', (event) => finger && event.preventDefault()),
  ]
  return () => {
    undos.forEach((undo) => undo())
    if (touchAction !== CLAIM.touchAction)
      Object.assign(style, {
        touchAction: touchAction ?? '',
        webkitTouchCallout: webkitTouchCallout ?? '',
      })
  }
}
