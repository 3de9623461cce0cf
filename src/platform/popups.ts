// Finds the dialogs, popovers and menus that are open. Component libraries have no API in common,
// so theirs are found by the ARIA attributes that they all set.
import { attributeOf, documentOf, matches, member, pathFrom, tagOf } from './dom'

export const DIALOG_ROLES = '[role=dialog],[role=alertdialog]'
const OPENER = ':is([aria-haspopup],[role=combobox])'
const EXPANDED = `${OPENER}[aria-expanded=true]`
// A menu in a sidebar is navigation and always there, unless it is in an `<sl-dropdown open>`.
const MENU = '[role=menu]:not(nav *,aside *),[open] [role=menu]'
// `:is` makes a browser that lacks a pseudo-class skip it instead of throwing.
const MODAL = 'dialog:is(:modal),[aria-modal=true]'
// Radix sets no `aria-modal`, so the role has to do.
const MODAL_BY_ROLE = `:is(${DIALOG_ROLES}):not(dialog,[aria-modal=false])`
const CLOSABLE = `dialog[open],:is(:popover-open):not([popover=manual]),[role=tooltip],${DIALOG_ROLES},${MENU},${EXPANDED}`

/** Whether a button opens each list. It is cached, since finding out searches the document. */
const hasOpener = new WeakMap<object, boolean>()

const findAll = (root: ParentNode | null | undefined, selector: string): Element[] => [
  ...(member(root as Partial<ParentNode>, 'querySelectorAll')?.(selector) ?? []),
]

// Radix sets `data-aria-hidden` on what it hides from screen readers only, which is still open.
const isShown = (element: Partial<Element>): boolean =>
  !!member(element, 'isConnected') &&
  member(element, 'checkVisibility')?.({ visibilityProperty: true, opacityProperty: true }) !==
    false &&
  !pathFrom(element).some((node) =>
    matches(node, '[hidden],[inert],[aria-hidden=true]:not([data-aria-hidden])'),
  )

/** Whether a button's menu or list is open. Shoelace, for one, leaves the focus on the button. */
export const hasOpenList = (button: unknown): boolean =>
  matches(
    button,
    '[aria-expanded=true]:is([aria-haspopup=true],[aria-haspopup=menu],[aria-haspopup=listbox])',
  )

/** Whether the menu or listbox that has the focus is a popup, rather than a part of the page. */
export function isPopup(list: Element, path: readonly object[]): boolean {
  if (
    matches(list, `${MENU},[data-state=open],[data-open],${EXPANDED}~*`) ||
    path.some((node) => matches(node, '[popover]'))
  )
    return true
  if (!hasOpener.has(list)) {
    const opener = `${OPENER}[aria-controls~=${JSON.stringify(member(list, 'id'))}]`
    hasOpener.set(list, !!findAll(member(list, 'getRootNode')() as Document, opener)[0])
  }
  return hasOpener.get(list)!
}

const hasOpenPopup = (root: ParentNode | null | undefined): boolean =>
  !!root &&
  (findAll(root, CLOSABLE).some(isShown) ||
    findAll(root, '*').some((element) => hasOpenPopup(member(element, 'shadowRoot'))))

type Watcher = EventTarget & { destroy(): void }
type WatcherOptions = { readonly signal?: AbortSignal }

interface WatcherScope {
  CloseWatcher?: (new (options?: WatcherOptions) => Watcher) & { keychartActive?: Set<object> }
}

/**
 * A prevented Escape never reaches a `CloseWatcher`, and no API says whether there is one. So the
 * window's class is replaced, once and for good, by a subclass that lists those made from now on.
 */
export function trackCloseWatchers(view: object | null | undefined): void {
  const scope = view as WatcherScope | undefined
  const Native = scope?.CloseWatcher
  if (typeof Native !== 'function' || Native.keychartActive) return
  const active = new Set<object>()
  scope!.CloseWatcher = class extends Native {
    static override keychartActive = active
    constructor(options?: WatcherOptions) {
      super(options)
      const signal = options?.signal
      const end = (): boolean => active.delete(this)
      if (!signal?.aborted) active.add(this)
      signal?.addEventListener('abort', end)
      this.addEventListener('close', end)
    }
    override destroy(): void {
      active.delete(this)
      super.destroy()
    }
  }
}

/** Whether the page has something open that Escape closes. It searches every open shadow root. */
export const canClose = (path: readonly object[]): boolean =>
  !!(path.at(-1) as WatcherScope | undefined)?.CloseWatcher?.keychartActive?.size ||
  path.some((node) => matches(node, CLOSABLE)) ||
  hasOpenPopup(documentOf(path[0]))

/** The dialogs that have had the focus, the latest last. Searching for them on a press is too slow. */
const visited = new WeakMap<object, object[]>()

const dialogsOn = (path: readonly object[]): object[] =>
  path.filter((node) => /dialog/.test(tagOf(node) + attributeOf(node, 'role')))

/** Notes the dialogs around the focus, so that `findModal` knows them after the focus has left. */
export function rememberDialogs(path: readonly object[]): void {
  const page = documentOf(path[0])
  if (!page) return
  const dialogs = dialogsOn(path).reverse()
  const others = (visited.get(page) ?? []).filter(
    (dialog) => (dialog as Node).isConnected && !dialogs.includes(dialog),
  )
  visited.set(page, [...others, ...dialogs])
}

/** Material UI 5 and Ant Design's drawer focus a wrapper just outside the dialog. */
const wrappedModal = (focused: object | undefined): Element | undefined =>
  matches(focused, 'div[tabindex="-1"]')
    ? findAll(focused as Element, `:scope>${MODAL_BY_ROLE},:scope>*>${MODAL_BY_ROLE}`).find(isShown)
    : undefined

/**
 * The innermost modal dialog on a key's path or, with `offPath`, the last one that had the focus and
 * is still open. For that the role is not enough, since a chat panel has it too. Radix turns
 * off the pointer for the page behind a modal.
 */
export const findModal = (path: readonly object[], offPath: boolean): object | undefined =>
  dialogsOn(path).find((node) =>
    // A closed dialog is on the path if a listener of this very key has closed it.
    matches(node, `${MODAL},${MODAL_BY_ROLE},dialog:not([open])`),
  ) ??
  wrappedModal(path[0]) ??
  (offPath ? visited.get(documentOf(path[0])!) : [])?.findLast(
    (node) => matches(node, `${MODAL},body[style*="pointer-events: none"] *`) && isShown(node),
  )
