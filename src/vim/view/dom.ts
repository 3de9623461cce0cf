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
