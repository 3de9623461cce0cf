/** What a keymap does with the page's events. */
export interface Listeners {
  /** A keydown, before the page's own listeners. `via` tells one listener's sighting from another's. */
  early(event: KeyboardEvent, via: object): void
  /** The same keydown, after them. */
  late(event: KeyboardEvent): void
  /** Every other event. */
  other(event: Event): void
}

const POINTER = 'pointerdown pointerup pointermove mousedown click wheel'

/** Adds one listener for several event types, and gives the function that removes it. */
export function on<E extends Event>(
  target: EventTarget | undefined,
  types: string,
  listener: (event: E) => void,
  options: AddEventListenerOptions = {},
): () => void {
  // The DOM takes the same function twice for one listener, which the first undo would remove.
  const own = (event: Event): void => listener(event as E)
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of types.split(' ')) target?.[method](type, own, options)
  }
  each('addEventListener')
  return () => each('removeEventListener')
}

/** Listens for the keys that go to `target`, and for all that ends them. Gives the undo. */
export function listen(target: EventTarget, { early, late, other }: Listeners): () => void {
  if (!target?.addEventListener) throw new TypeError('A keymap can only listen to an EventTarget.')
  const { defaultView, ownerDocument, window } = target as Partial<
    Pick<Document, 'defaultView'> & Pick<Element, 'ownerDocument'> & Pick<Window, 'window'>
  >
  const view = defaultView ?? ownerDocument?.defaultView ?? window
  // A key that went down in an element may come up anywhere.
  const outer = view ?? target
  const capture = { capture: true }
  let menu: (() => void)[] = []
  const stop = (undos: (() => void)[]): void => undos.forEach((undo) => undo())

  // A menu opens unless some listener prevents it, and any of them may stop the event.
  const followMenu = (event: Event): void => {
    const path = event.composedPath()
    const check = (): void => {
      if (event.bubbles && !event.cancelBubble && event.currentTarget !== path.at(-1)) return
      stop(menu)
      other(event)
    }
    stop(menu)
    if (event.cancelable && path.length > 1) menu = path.map((node) => on(node, event.type, check))
    else other(event)
  }

  const undos: (() => void)[] = [
    on<KeyboardEvent>(defaultView ?? target, 'keydown', (event) => early(event, undos), capture),
    on(target, 'keydown', late),
    on(outer, 'keyup', other, capture),
    // An element outside any document sends its window nothing.
    on(ownerDocument ? target : undefined, 'keyup', other, capture),
    on(outer, POINTER, other, { capture: true, passive: true }),
    on(outer, 'contextmenu', followMenu, capture),
    on(outer, 'blur focus pagehide', (event) => event.eventPhase < 3 && other(event)),
    on(view?.document, 'visibilitychange', other),
  ]
  return () => stop([...undos, ...menu])
}

/** Reports whether focus is inside an element, now and on each change. Gives the undo. */
export function followFocus(element: EventTarget, report: (inside: boolean) => void): () => void {
  const node = element as Partial<Element>
  const root = node.getRootNode?.() as Document | undefined
  report(!!(node.contains?.(root?.activeElement ?? null) || node.matches?.(':focus-within')))
  // On the element itself, since a move within a shadow root never reaches the window. Focus that
  // moves on inside it must not end the layer, or it would release the layer's keys.
  return on<FocusEvent>(element, 'focusin focusout', ({ type, relatedTarget }) =>
    report(type === 'focusin' || !!node.contains?.(relatedTarget as Node | null)),
  )
}
