import { on } from '../extension/devices'

type Property = 'position' | 'touchAction' | 'webkitTouchCallout'
type Style = Partial<Record<Property, string>>

interface Override {
  readonly before: string
  readonly value: string
  users: number
}

const overrides = /* @__PURE__ */ new WeakMap<Style, Map<Property, Override>>()

/**
 * Sets an inline style until the last of those who asked for it is done, as two players' maps share
 * an element. The first one's value counts. Gives the undo.
 */
export function overrideStyle(style: Style, property: Property, value: string): () => void {
  const byProperty = overrides.get(style) ?? new Map<Property, Override>()
  const override = byProperty.get(property) ?? { before: style[property] ?? '', value, users: 0 }
  overrides.set(style, byProperty.set(property, override))
  if (!override.users++) style[property] = value
  return () => {
    if (--override.users) return
    byProperty.delete(property)
    // What the page has set since then stays.
    if (style[property] === override.value) style[property] = override.before
  }
}

/** Keeps a finger on the element from scrolling, zooming or opening a menu. Gives the undo. */
export function preventTouchGestures(element: EventTarget | undefined): () => void {
  const style = (element as Partial<HTMLElement> | undefined)?.style
  if (!style) return () => {}
  let finger = false
  const undos = [
    // Preventing pointer events stops no panning: only this property does.
    overrideStyle(style, 'touchAction', 'none'),
    overrideStyle(style, 'webkitTouchCallout', 'none'),
    on<PointerEvent>(element, 'pointerdown', (event) => (finger = event.pointerType === 'touch')),
    on(element, 'contextmenu', (event) => finger && event.preventDefault()),
  ]
  return () => undos.forEach((undo) => undo())
}
