// Reads the DOM of any realm, whatever names the page uses. Nodes are told apart by their members,
// since `instanceof` fails for a node in a frame.

/**
 * Reads a member of a DOM node, and binds it if it is a method. Use it for a document, and for any
 * element that may be a form: `<input name="id">` replaces `form.id`, and `<img name="body">`
 * replaces `document.body`. The real member is still on the prototype.
 */
export function member<T extends object, K extends keyof T>(node: T, name: K): T[K]
export function member<T extends object, K extends keyof T>(
  node: T | null | undefined,
  name: K,
): T[K] | undefined
export function member(node: object | null | undefined, name: string): unknown {
  let value = (node as Record<string, unknown> | undefined)?.[name]
  // A getter of the node's own is a test's mock. So is an object that is no node.
  if (typeof value === 'object' && Object.getOwnPropertyDescriptor(node, name)?.value) {
    const prototype = Object.getPrototypeOf(node) as object | null
    if (prototype && 'nodeType' in prototype) value = Reflect.get(prototype, name, node)
  }
  return typeof value === 'function' ? value.bind(node) : value
}

/** Any id or global variable is a member of a window, but none can replace `window.window`. */
export const isWindow = (node: unknown): node is Window =>
  !!node && (node as Window).window === node

/** The tag name of an element, and an empty string for anything else in an event's path. */
export const tagOf = (node: unknown): string =>
  (!isWindow(node) && member(node as Element | undefined, 'localName')) || ''

/** An attribute of an element, and null for anything else in an event's path. */
export const attributeOf = (node: unknown, name: string): string | null | undefined =>
  tagOf(node) ? member(node as Partial<Element>, 'getAttribute')?.(name) : null

/** Whether a node is an element that matches a selector. */
export const matches = (node: unknown, selector: string): boolean =>
  !!tagOf(node) && !!member(node as Partial<Element>, 'matches')?.(selector)

/** The document that a window shows, or that a node is in. A document gives itself. */
export const documentOf = (node: unknown): Document | undefined =>
  isWindow(node)
    ? node.document
    : (member(node as Node | undefined, 'ownerDocument') ?? (node as Document | undefined))

/** The path from a node up to its window, through slots and shadow roots. */
export function pathFrom(start: unknown): object[] {
  const path: object[] = []
  type Link = Element & ShadowRoot & Document
  for (let node = start as Link | null | undefined; node;) {
    path.push(node)
    if (isWindow(node)) break
    node = (member(node, 'assignedSlot') ??
      member(node, 'parentNode') ??
      member(node, member(node, 'nodeType') === 11 ? 'host' : 'defaultView')) as Link
  }
  return path
}

/** The path of an event. The browser forgets it once the event has been dispatched. */
export const pathOf = (event: Event): object[] =>
  event.eventPhase ? event.composedPath() : pathFrom(event.target)

/** The first element of an event's path. Only a shadow root makes the whole path worth asking for. */
export const innerTarget = (event: Event): object | null | undefined =>
  (event.target as Element | null)?.shadowRoot ? pathOf(event)[0] : event.target

/** The path that a key pressed now would take. */
export function focusPath(page: Document | undefined = globalThis.document): object[] {
  let node = member(page, 'activeElement')
  for (let inner; (inner = member(node, 'shadowRoot')?.activeElement);) node = inner
  return pathFrom(node)
}
