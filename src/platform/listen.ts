import { documentOf, focusPath, isWindow, matches, member, pathOf } from './dom'
import { isField, isPassword } from './place'
import { rememberDialogs, trackCloseWatchers } from './popups'

/** What a keymap does with the page's events. */
export interface Listeners {
  /**
   * A keydown, before the page's own listeners. A keymap that listens to several targets can get
   * one event several times, each time with another `via`.
   */
  keydownCapture(event: KeyboardEvent, via?: object): void
  /** The same keydown, after the page's own listeners. It is not called if they stop the event. */
  keydownBubble(event: KeyboardEvent): void
  keyup(event: KeyboardEvent): void
  /** The keyups of the held keys may go elsewhere, such as to another window or a native menu. */
  keysLost(): void
  /** The window has the focus again. The user may have switched layouts meanwhile. */
  windowFocus(): void
  /** A mouse, touch or wheel event, whose flags say which modifiers are down. */
  pointer(event: MouseEvent): void
  /** A pointer went down or, when `byUser` is false, a script or a key clicked an element. */
  pointerDown(event: MouseEvent, byUser: boolean): void
  /** A click moved the focus into a text field. */
  clickIntoField(): void
}

/** The controls that open a list or picker of the browser's own, which gets the keyups. */
const PICKER = 'select,[type^=date],[type=time],[type=month],[type=week],[type=color],[type=file]'

/** Sends an event of any type to the listener that it concerns, if there is one. */
export function notify(listeners: Listeners, event: Event): void {
  const { type } = event
  if (type === 'keyup') listeners.keyup(event as KeyboardEvent)
  else if (type === 'keydown') {
    listeners.keydownCapture(event as KeyboardEvent)
    listeners.keydownBubble(event as KeyboardEvent)
  } else if (type === 'focus') listeners.windowFocus()
  else if (type === 'click') {
    if (!(event as MouseEvent).detail) listeners.pointerDown(event as MouseEvent, false)
  } else if (/^(pointer(?!lock)|mouse|wheel)/.test(type)) {
    listeners.pointer(event as MouseEvent)
    if (type.endsWith('down')) listeners.pointerDown(event as MouseEvent, true)
  } else if (losesKeys(event)) listeners.keysLost()
}

function losesKeys({ type, target, defaultPrevented }: Event): boolean {
  if (type === 'change' || type === 'cancel') return matches(target, PICKER)
  // After the Escape that ends either of these, Chromium sends no keyup until the next keydown.
  if (type === 'fullscreenchange') return !member(documentOf(target), 'fullscreenElement')
  if (type === 'pointerlockchange') return !member(documentOf(target), 'pointerLockElement')
  if (type === 'contextmenu' || type === 'dragstart') return !defaultPrevented
  return /^(blur|pagehide|visibilitychange|dragend|beforeprint|afterprint)$/.test(type)
}

/** Adds one listener for several event types, and gives the function that removes it. */
export function on<E extends Event>(
  target: EventTarget | null | undefined,
  types: string,
  listener: (event: E) => void,
  options: AddEventListenerOptions = {},
): () => void {
  // The DOM takes the same function twice for one listener, which the first undo would remove.
  const own = (event: Event): void => listener(event as E)
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of types.split(' ')) member(target, method)?.(type, own, options)
  }
  each('addEventListener')
  return () => each('removeEventListener')
}

/** Listens for the keys that go to `target`, and for all that ends them. Gives the undo. */
export function listen(target: EventTarget, listeners: Listeners): () => void {
  if (!target?.addEventListener) throw new TypeError('A keymap can only listen to an EventTarget.')
  const page = documentOf(target)
  const view = isWindow(target) ? target : member(page, 'defaultView')
  // A key that went down in an element may come up anywhere.
  const outer = view ?? target
  const element = target === page || target === outer ? null : target
  const capture = { capture: true }
  const stop = (undos: (() => void)[]): void => undos.forEach((undo) => undo())
  let pathUndos: (() => void)[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  /** When the keys were last lost, on the clock of `event.timeStamp`. */
  let lostAt = 0
  /** What had the focus when the pointer went down, until the next key. */
  let beforeClick: object | undefined
  /**
   * Which of Enter and Escape the page has seen go down. It is unset until the first keydown, since
   * listening may start while Enter is down, as when Enter has pressed a recorder's button.
   */
  let closers: Set<string> | undefined

  function forward(event: Event): void {
    if (losesKeys(event)) lostAt = event.timeStamp
    notify(listeners, event)
  }

  /** Looks for a picker after the event, since its default action is what opens one. */
  function checkSoon(event: Event, lost?: boolean): void {
    const [control] = pathOf(event)
    if (!lost && !matches(control, PICKER)) return
    clearTimeout(timer)
    timer = setTimeout(() => (lost || matches(control, ':is(:open)')) && listeners.keysLost())
  }

  function onKeydown(event: KeyboardEvent): void {
    beforeClick = undefined
    closers ??= new Set()
    if (!element) listeners.keydownCapture(event, undos)
    // An earlier listener of this very keydown has moved the focus to a frame, or has printed.
    if (lostAt && event.timeStamp < lostAt && event.isTrusted) checkSoon(event, true)
    if (/^( |Enter|Escape|F4|ArrowUp|ArrowDown)$/.test(event.key)) {
      closers.add(event.key)
      checkSoon(event)
    }
  }

  function onKeyup(event: KeyboardEvent): void {
    listeners.keyup(event)
    // The keydown closed something of the browser's that sends no event, such as an alert or a
    // picker that a script opened. It has had the keyups until now.
    if (/^(Enter|Escape)$/.test(event.key) && closers?.delete(event.key) === false)
      listeners.keysLost()
  }

  /** Notes the dialog that has the focus, and password fields before a button can reveal them. */
  function noteFocus(): object | undefined {
    const path = focusPath(page)
    rememberDialogs(path)
    isPassword(path[0])
    member(page, 'querySelectorAll')?.('[type=password]').forEach(isPassword)
    return path[0]
  }

  function onClickOrFocus(event: Event): void {
    const focused = noteFocus()
    if (event.type.endsWith('down')) beforeClick = focused
    else if (beforeClick && focused !== beforeClick && isField(focused)) listeners.clickIntoField()
    checkSoon(event)
  }

  // A menu or a drag starts unless some listener prevents it, and any of them may stop the event.
  function forwardAfterPage(event: Event): void {
    const path = event.composedPath()
    const check = (): void => {
      if (event.bubbles && !event.cancelBubble && event.currentTarget !== path.at(-1)) return
      stop(pathUndos)
      forward(event)
    }
    stop(pathUndos)
    if (event.cancelable && path.length > 1)
      pathUndos = path.map((node) => on(node, event.type, check))
    else forward(event)
  }

  noteFocus()
  trackCloseWatchers(view)
  const undos: (() => void)[] = [
    on(outer, 'keydown', onKeydown, capture),
    on<KeyboardEvent>(
      element,
      'keydown',
      (event) => listeners.keydownCapture(event, undos),
      capture,
    ),
    on(target, 'keydown', listeners.keydownBubble),
    on(outer, 'keyup', onKeyup, capture),
    // An element outside any document sends its window nothing.
    on(element, 'keyup', listeners.keyup, capture),
    on(
      outer,
      'pointerdown pointerup pointermove mousedown click wheel change cancel dragend fullscreenchange pointerlockchange',
      forward,
      { capture: true, passive: true },
    ),
    // A move of the focus within a shadow root does not reach the window, but the click does.
    on(outer, 'pointerdown mousedown focusin click', onClickOrFocus, capture),
    on(outer, 'contextmenu dragstart', forwardAfterPage, capture),
    on(
      outer,
      'blur focus pagehide beforeprint afterprint',
      (event) => event.eventPhase < 3 && forward(event),
    ),
    on(view?.document, 'visibilitychange', forward),
    (): void => clearTimeout(timer),
  ]
  return () => stop([...undos, ...pathUndos])
}

/** Reports whether focus is inside an element, now and on each change. Gives the undo. */
export function followFocus(element: EventTarget, report: (inside: boolean) => void): () => void {
  const contains = (other: unknown): boolean =>
    !isWindow(element) && !!member(element as Partial<Node>, 'contains')?.(other as Node | null)
  report(focusPath(documentOf(element)).includes(element))
  // On the element itself, since a move within a shadow root never reaches the window. Focus that
  // moves on inside it must not end the layer, or it would release the layer's keys.
  return on<FocusEvent>(element, 'focusin focusout', ({ type, relatedTarget }) =>
    report(type === 'focusin' || contains(relatedTarget)),
  )
}
