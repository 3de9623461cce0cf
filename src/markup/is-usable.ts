import { pathFrom } from '../extension/paths'
import { focusedIn } from './focused-in'

const isModal = (node: Partial<Element>): boolean =>
  node.localName === 'dialog' && node.hasAttribute!('open') && node.matches!(':modal')

/**
 * Whether an element is in the page, and neither disabled nor inert. A hidden one counts, since
 * `<button hidden data-hotkey>` is how markup offers a shortcut with no control.
 */
export function isUsable(element: Element): boolean {
  if (!element.isConnected || element.hasAttribute('disabled') || element.matches(':disabled'))
    return false
  const modal = topModal(element.ownerDocument)
  for (const node of pathFrom(element) as Partial<Element>[]) {
    if (node.hasAttribute?.('inert') || node.getAttribute?.('aria-disabled') === 'true')
      return false
    // A modal dialog escapes an inert ancestor, and makes all else inert.
    if (node === modal) return true
  }
  return !modal
}

// Only the top one can hold the focus. That also finds one in a shadow root.
const topModal = (page: Document): Partial<Element> | undefined =>
  pathFrom(focusedIn(page)).find(isModal) ??
  [...page.querySelectorAll('dialog[open]')].findLast(isModal)
