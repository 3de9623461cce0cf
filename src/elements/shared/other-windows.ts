// What the elements need in a pop-up, a frame or a picture-in-picture window.
import type { CSSResult, CSSResultOrNative } from 'lit'
import { documentOf, member, on } from '../../keymap/plugin-host'

const sheetsByDocument = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>()

const textOf = (style: CSSResultOrNative): string =>
  (style as CSSResult).cssText ??
  [...(style as CSSStyleSheet).cssRules].map(({ cssText }) => cssText).join('')

/**
 * Styles a shadow root with sheets of the document that it is in now. Lit makes each sheet once, for
 * the first window, and a browser drops or refuses a sheet in any other document.
 */
export function adoptOwnStyles(root: ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  const page = root.ownerDocument
  const view = member(page, 'defaultView')
  // A template's document has no window. Without constructed sheets, Lit uses `<style>` elements.
  if (!view || !root.adoptedStyleSheets) return
  const sheets = sheetsByDocument.get(page) ?? new Map<CSSResultOrNative, CSSStyleSheet>()
  sheetsByDocument.set(page, sheets)
  root.adoptedStyleSheets = styles.map((style) => {
    if (!sheets.has(style)) {
      sheets.set(style, new view.CSSStyleSheet())
      sheets.get(style)!.replaceSync(textOf(style))
    }
    return sheets.get(style)!
  })
}

/** Calls back when another window's document ends, as its window closes or its frame is removed. */
export function onWindowClosed(page: Document, listener: () => void): (() => void) | undefined {
  if (page === globalThis.document) return undefined
  // A frame goes into the back-forward cache with its page, and comes back with it.
  return on<PageTransitionEvent>(member(page, 'defaultView'), 'pagehide', ({ persisted }) => {
    if (!persisted) listener()
  })
}

/** The document that a key was pressed in, unless that is `own` or a frame in `own`. */
export function otherPageOf({ target }: KeyboardEvent, own: Document): Document | undefined {
  const page = target ? documentOf(target) : undefined
  const view = member(page, 'defaultView')
  return view && page !== own && view.top !== member(own, 'defaultView') ? page : undefined
}

/** Brings a document's window to the front. Browsers allow that shortly after a key or a click. */
export function focusWindow(page: Document): void {
  const view = member(page, 'defaultView')
  // A page's own global variable may be called `focus`.
  if (typeof view?.focus === 'function') view.focus()
}

/**
 * Upgrades the elements with these tags that another window's document creates, now and later. A
 * class can be defined in only one window, so each element visits this window's document for a
 * moment. Returns the function that stops this.
 */
export function upgradeIn(page: Document, tags: readonly string[]): () => void {
  const selector = `:is(${tags.join()}):not(:defined)`
  function upgradeAll(): void {
    for (const element of member(page, 'querySelectorAll')(selector)) {
      const marker = member(page, 'createComment')('')
      element.replaceWith(marker)
      customElements.upgrade(member(document, 'adoptNode')(element))
      marker.replaceWith(element)
    }
    // The moves above must not call this again.
    observer.takeRecords()
  }
  const observer = new MutationObserver(upgradeAll)
  observer.observe(page, { childList: true, subtree: true })
  upgradeAll()
  return () => observer.disconnect()
}
