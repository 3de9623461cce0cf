// What games need of the DOM, beyond the core's platform/dom.ts.
import { documentOf, isWindow, member } from '../keymap/plugin-host'

const nodeTypeOf = (target: object | null | undefined): number | undefined =>
  target && !isWindow(target) ? member(target as Node, 'nodeType') : undefined

/** Whether this is an element of any window. `instanceof` knows only those of its own. */
export const isElement = (target: object | null | undefined): target is HTMLElement =>
  nodeTypeOf(target) === 1

/** The window that an element or a document is in. Undefined once that window is closed. */
export function windowOf(target: object | null | undefined): Window | undefined {
  if (target && isWindow(target)) return target
  const page = documentOf(target)
  return (page && member(page, 'defaultView')) ?? undefined
}

/** The parent of a node. For a shadow root, that is its host. */
export const parentOf = (node: Node): Node | null =>
  nodeTypeOf(node) === 11 ? ((node as ShadowRoot).host ?? null) : member(node, 'parentNode')

/** A node and all its ancestors, innermost first, through shadow roots. */
export function ancestry(node: Node): Node[] {
  const nodes: Node[] = []
  for (let next: Node | null = node; next; next = parentOf(next)) nodes.push(next)
  return nodes
}

/** Whether a page is in a background tab, a minimised window or a closed one. */
export function isPageHidden(page: Document | undefined): boolean {
  if (!page) return false
  const visibility: string = member(page, 'visibilityState')
  // jsdom says `hidden` from the start, with the state `prerender`, and never changes that.
  return visibility === 'hidden' || (!!member(page, 'hidden') && visibility !== 'prerender')
}

/** One function that calls all of these. */
export const undoAll =
  (...undos: readonly ((() => void) | undefined)[]): (() => void) =>
  () =>
    undos.forEach((undo) => undo?.())
