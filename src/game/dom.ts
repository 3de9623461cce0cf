type Method = (...args: never[]) => unknown

/**
 * Reads a member of a node. A form's fields and a document's named elements hide members of the
 * same name, as `<img name="body">` hides `document.body`, so those are read from the prototype.
 */
export function domMember<T extends object, K extends keyof T>(node: T, name: K): T[K] {
  const value = node[name]
  if (typeof value !== 'object' || !Object.hasOwn(node, name)) return value
  const prototype = Object.getPrototypeOf(node) as object
  const isHidden = name in prototype && !Object.getOwnPropertyDescriptor(node, name)?.get
  return isHidden ? (Reflect.get(prototype, name, node) as T[K]) : value
}

/** Calls a method of a node, even if a named element hides it. */
export function callDom<K extends string, T extends Record<K, Method>>(
  node: T,
  name: K,
  ...args: Parameters<T[K]>
): ReturnType<T[K]> {
  return Reflect.apply(domMember(node, name), node, args) as ReturnType<T[K]>
}

// `window` is the one name that no global variable and no element's id can replace.
const isWindow = (target: object): target is Window => (target as Window).window === target

const nodeTypeOf = (target: object | null | undefined): number | undefined =>
  target && !isWindow(target) ? domMember(target as Node, 'nodeType') : undefined

/** Whether this is an element of any window. `instanceof` knows only those of its own. */
export const isElement = (target: object | null | undefined): target is HTMLElement =>
  nodeTypeOf(target) === 1

/** The document that an element is in, or that a window shows. */
export function documentOf(target: object | null | undefined): Document | undefined {
  if (target && isWindow(target)) return target.document
  const type = nodeTypeOf(target)
  if (type === 9) return target as Document
  return type ? domMember(target as Element, 'ownerDocument') : undefined
}

/** The window that an element or a document is in. Undefined once that window is closed. */
export function windowOf(target: object | null | undefined): Window | undefined {
  if (target && isWindow(target)) return target
  const page = documentOf(target)
  return (page && domMember(page, 'defaultView')) ?? undefined
}

/** The parent of a node. For a shadow root, that is its host. */
export const parentOf = (node: Node): Node | null =>
  nodeTypeOf(node) === 11 ? ((node as ShadowRoot).host ?? null) : domMember(node, 'parentNode')

/** A node and all its ancestors, innermost first, through shadow roots. */
export function ancestry(node: Node): Node[] {
  const nodes: Node[] = []
  for (let next: Node | null = node; next; next = parentOf(next)) nodes.push(next)
  return nodes
}

/** Whether a page is in a background tab, a minimised window or a closed one. */
export function isPageHidden(page: Document | undefined): boolean {
  if (!page) return false
  const visibility: string = domMember(page, 'visibilityState')
  // jsdom says `hidden` from the start, with the state `prerender`, and never changes that.
  return visibility === 'hidden' || (!!domMember(page, 'hidden') && visibility !== 'prerender')
}

/** One function that calls all of these. */
export const undoAll =
  (...undos: readonly ((() => void) | undefined)[]): (() => void) =>
  () =>
    undos.forEach((undo) => undo?.())
