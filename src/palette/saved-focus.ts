import { DIALOG_ROLES, focusPath, matches, member, pathFrom, tagOf } from '../keymap/plugin-host'

/** Where the focus and the text selection were when the palette opened. */
export interface SavedFocus {
  readonly element: Element | undefined
  /** Puts them back. Returns false if something keeps the focus away, such as a focus trap. */
  restore(): boolean
  /** Whether the user has put the focus in some other element since. */
  hasMovedOn(): boolean
}

/** The element that has the focus, inside open shadow roots and same-origin frames too. */
export function focusedElement(page: Document): Element | undefined {
  const element = focusPath(page)[0] as HTMLIFrameElement | undefined
  const framed = tagOf(element) === 'iframe' && element!.contentDocument
  return (framed && focusedElement(framed)) || element
}

/** Notes the selection in a field or in editable content. Returns the function that restores it. */
function saveSelection(element: HTMLElement): (() => void) | undefined {
  if (matches(element, 'input, textarea')) {
    const field = element as HTMLInputElement
    const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = field
    // Some types of input, such as `email`, have no selection that a script can set.
    if (start === null) return undefined
    return () => field.setSelectionRange(start, end, direction ?? undefined)
  }
  if (!member(element, 'isContentEditable')) return undefined
  const selection = member(member(element, 'ownerDocument'), 'getSelection')()
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {}
  const contains = member(element, 'contains')
  const isValid = (node: Node, offset: number): boolean =>
    contains(node) && offset <= (node.nodeValue ?? node.childNodes).length
  return () => {
    if (!anchorNode || !focusNode) return
    if (isValid(anchorNode, anchorOffset) && isValid(focusNode, focusOffset))
      selection!.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset)
  }
}

/**
 * Whether an element has the focus, or has passed it on to one of its items, as a menu does. A
 * dialog inside the element is no item: it has trapped the focus.
 */
function holdsFocus(element: Element, focused: Element): boolean {
  const path = pathFrom(focused)
  const depth = path.indexOf(element)
  return depth >= 0 && !path.slice(0, depth).some((node) => matches(node, `dialog,${DIALOG_ROLES}`))
}

/** Notes the focus of a document. On a server there is none, and nothing to restore. */
export function saveFocus(page: Document | undefined): SavedFocus {
  const element = page && (focusedElement(page) as HTMLElement | undefined)
  if (!element) return { element, restore: () => true, hasMovedOn: () => false }
  const restoreSelection = saveSelection(element)
  const body = member(page, 'body')
  return {
    element,
    restore(): boolean {
      if (element === body || !member(element, 'isConnected')) return true
      member(element, 'focus')({ preventScroll: true })
      const focused = focusedElement(page)
      if (focused === element) restoreSelection?.()
      return !!focused && holdsFocus(element, focused)
    },
    hasMovedOn: () => ![element, body, undefined].includes(focusedElement(page) as HTMLElement),
  }
}
