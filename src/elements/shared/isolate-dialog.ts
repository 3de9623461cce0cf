import { DIALOG_ROLES, focusPath, matches, member, on, pathFrom } from '../../keymap/plugin-host'

/** What a dialog does with the events that `isolateDialog` keeps from the page. */
export interface DialogHandlers {
  /** A click on the dialog's own content. On the backdrop, the target is the dialog. */
  click(target: Element): void
  /** Returns true if it has used the key. */
  keydown(event: KeyboardEvent): boolean
}

// The events by which libraries dismiss a modal, pull the focus back or lock scrolling.
const ISOLATED_EVENTS =
  'pointerdown pointerup mousedown mouseup click wheel touchstart touchmove touchend focusin focusout'
const POPUPS = `[aria-modal=true],${DIALOG_ROLES},[role=menu]`

/**
 * Makes the dialog visible to screen readers and test tools, although the library of an open modal
 * has put `aria-hidden`, and perhaps `inert`, on the rest of the page. Returns the undo.
 */
function revealAncestors(dialog: Element): () => void {
  const hidden = pathFrom(dialog).filter((node) => matches(node, '[aria-hidden=true]')) as Element[]
  const inert = hidden.filter((element) => matches(element, '[inert]'))
  function setHidden(element: Element, isHidden: boolean): void {
    member(element, 'setAttribute')('aria-hidden', String(isHidden))
    if (inert.includes(element)) member(element, 'toggleAttribute')('inert', isHidden)
  }
  for (const element of hidden) setHidden(element, false)
  return () => {
    // If the other modal has closed meanwhile, its library has removed `aria-hidden`.
    for (const element of hidden)
      if (matches(element, '[aria-hidden=false]')) setHidden(element, true)
  }
}

/** Keeps a key that closed something, and its auto-repeats, from whatever is beneath or comes next. */
export function swallowKey(keydown: KeyboardEvent): void {
  const { key, view } = keydown
  // Mantine's modals listen where this does: on the window, in the capture phase.
  keydown.stopImmediatePropagation()
  if (!view) return
  const stop = on<KeyboardEvent>(
    view,
    'keydown keyup',
    (event) => {
      if (!event.repeat || event.key !== key) return stop()
      event.preventDefault()
      event.stopPropagation()
    },
    { capture: true },
  )
}

/**
 * Opens a `<dialog>` with `show`, so that it works on top of another library's modal. Such a
 * library listens on the document, and takes a click or the focus anywhere else as a reason to
 * close or to pull the focus back. So the dialog's events are stopped at the window, before the
 * document sees them, and given to `handlers`. Returns the undo.
 */
export function isolateDialog(
  dialog: HTMLDialogElement,
  show: () => void,
  handlers: DialogHandlers,
): () => void {
  const page = dialog.ownerDocument
  const view = member(page, 'defaultView')
  const coversPopup = focusPath(page).some((node) => matches(node, POPUPS))
  let pressed: EventTarget | undefined

  const targetOf = (event: Event): Element => event.composedPath()[0] as Element
  const isOwn = (event: Event): boolean =>
    event.composedPath().includes(dialog) && dialog.contains(targetOf(event))
  // The app's slotted content needs its events, so they are stopped only when that is needed.
  const isIsolated = (event: Event): boolean =>
    isOwn(event) || (coversPopup && event.type !== 'click' && event.composedPath().includes(dialog))

  function isolate(event: Event): void {
    if (event.type === 'pointerdown') pressed = targetOf(event)
    if (!isIsolated(event)) return
    event.stopPropagation()
    if (event.type !== 'click') return
    // Selecting text and letting go over the backdrop also gives a click on the dialog.
    const isDrag = targetOf(event) === dialog && pressed && pressed !== dialog
    pressed = undefined
    if (!isDrag) handlers.click(targetOf(event))
  }

  function keydown(event: KeyboardEvent): void {
    if (event.currentTarget !== dialog && !isIsolated(event)) return
    // 229 is the Enter or Escape with which Safari ends an input method's composition.
    const isFree = !event.defaultPrevented && !event.isComposing && event.keyCode !== 229
    const isUsed = isFree && handlers.keydown(event)
    if (isUsed) event.preventDefault()
    if (isUsed || event.key === 'Tab' || event.key === 'Escape') event.stopPropagation()
    if (isUsed && /^(Enter|Escape)$/.test(event.key)) swallowKey(event)
  }

  // The dialog listens too, since the window cannot see into a closed shadow root.
  const undos = [...(view ? [view] : []), dialog].flatMap((target) => [
    on(target, ISOLATED_EVENTS, isolate, { capture: true, passive: true }),
    on(target, 'keydown', keydown, { capture: target === view }),
  ])
  undos.push(revealAncestors(dialog))
  // When the focus leaves a field, Radix selects all its text in trying to take the focus back.
  const html = coversPopup ? member(page, 'documentElement') : undefined
  const stopHiding = on(html, 'focusout', (event) => event.stopPropagation())
  try {
    show()
  } finally {
    stopHiding()
  }
  return () => undos.forEach((undo) => undo())
}
