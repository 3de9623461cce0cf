import { member } from '../../keymap/plugin-host'

/** The window that an element is in now, which changes when the app moves it to another. */
export const windowOf = (element: Element): Window & typeof globalThis =>
  member(member(element, 'ownerDocument'), 'defaultView') ?? window

export const styleOf = (element: Element): CSSStyleDeclaration =>
  windowOf(element).getComputedStyle(element)

export const pixels = (length: string): number => parseFloat(length) || 0

export const hasFocus = (field: HTMLTextAreaElement): boolean =>
  member(field.getRootNode() as Document, 'activeElement') === field

/** Makes a styled element in the document of another. */
export function createBeside(neighbour: Element, name: string, css = ''): HTMLElement {
  const element = member(member(neighbour, 'ownerDocument'), 'createElement')(name)
  element.style.cssText = css
  return element
}

/** Sets inline styles on an element of the app's, and gives the function that puts the old ones back. */
export function overrideStyle(
  element: HTMLElement,
  styles: Readonly<Record<string, string>>,
): () => void {
  const { style } = element
  const old = Object.keys(styles).map((name) => [name, style.getPropertyValue(name)] as const)
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value)
  return () => {
    for (const [name, value] of old) style.setProperty(name, value)
    if (!element.getAttribute('style')) element.removeAttribute('style')
  }
}
