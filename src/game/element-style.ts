import { member, on } from '../keymap/plugin-host'
import { isElement, undoAll } from './dom'

type Property = 'position' | 'touchAction' | 'webkitTouchCallout'
type Style = Partial<Record<Property, string>>

interface Override {
  readonly before: string
  readonly value: string
  users: number
}

const overrides = /* @__PURE__ */ new WeakMap<Style, Map<Property, Override>>()

/**
 * Sets an inline style, and returns a function that restores it. Two players' maps can share an
 * element, so the first caller's value holds until the last caller has restored it.
 */
export function overrideStyle(style: Style, property: Property, value: string): () => void {
  const byProperty = overrides.get(style) ?? new Map<Property, Override>()
  const override = byProperty.get(property) ?? { before: style[property] ?? '', value, users: 0 }
  overrides.set(style, byProperty.set(property, override))
  if (!override.users++) style[property] = value
  return () => {
    if (--override.users) return
    byProperty.delete(property)
    // If the page has set a value of its own meanwhile, that stays.
    if (style[property] === override.value) style[property] = override.before
  }
}

/**
 * Keeps a finger on the element from scrolling, zooming or opening a menu, until the result is
 * called.
 */
export function preventTouchGestures(element: EventTarget | null | undefined): () => void {
  if (!isElement(element)) return () => {}
  const style = member(element, 'style')
  let isFinger = false
  return undoAll(
    // Preventing pointer events does not stop panning: only this property does.
    overrideStyle(style, 'touchAction', 'none'),
    overrideStyle(style, 'webkitTouchCallout', 'none'),
    on<PointerEvent>(element, 'pointerdown', (event) => (isFinger = event.pointerType === 'touch')),
    on(element, 'contextmenu', (event) => isFinger && event.preventDefault()),
  )
}
