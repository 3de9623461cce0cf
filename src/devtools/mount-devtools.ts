import { render } from 'lit/html.js'
import type { Keymap } from '../index'
import { disposeKey, hostOf, member, type SelfDisposing } from '../keymap/plugin-host'
import { markPanel } from './explain/private-keys'
import type { Dock } from './panel/dock'
import { createPanel } from './panel/panel'
import { STYLES } from './panel/styles'

/** The options of `mountDevtools`. */
export interface DevtoolsOptions {
  /** An element for the panel to fill. Without one, it docks at an edge of the window. */
  readonly container?: Element | undefined
  /** `'bottom'` by default. */
  readonly dock?: Dock | undefined
  /** Starts a docked panel as a small bar. It follows the keys all the same. */
  readonly folded?: boolean | undefined
  /** How many keys the timeline keeps. 200 by default. */
  readonly history?: number | undefined
}

/** A mounted panel. */
export interface Devtools extends SelfDisposing {
  /** The element whose shadow root holds the panel. */
  readonly element: HTMLElement
  /** Removes the panel. Disposing the keymap does that too. */
  dispose(): void
}

const TAG = 'keychart-devtools'
// Registered, since a second copy of this entry finds the tag already defined by the first.
const ON_CONNECT = /* @__PURE__ */ Symbol.for('keychart.devtools.connect')

/** Creates the panel's host. It is a custom element only to learn when it has been moved. */
function createHost(page: Document, onConnect: () => void): HTMLElement {
  // The page's own window outlives a pop-up, so the element is defined there.
  const home = member(globalThis.document, 'defaultView') ? document : page
  const view = member(home, 'defaultView')
  if (view?.customElements && !view.customElements.get(TAG))
    view.customElements.define(
      TAG,
      class extends view.HTMLElement {
        connectedCallback(): void {
          ;(Reflect.get(this, ON_CONNECT) as (() => void) | undefined)?.()
        }
      },
    )
  return Object.assign(member(home, 'createElement')(TAG), { [ON_CONNECT]: onConnect })
}

/** A constructed sheet belongs to one document, so this is called again after a move. */
function addStyles(root: ShadowRoot): void {
  const page = root.ownerDocument
  const view = member(page, 'defaultView')
  // A constructed sheet needs no `unsafe-inline` in the page's content security policy.
  if (root.adoptedStyleSheets && view) {
    root.adoptedStyleSheets = [new view.CSSStyleSheet()]
    root.adoptedStyleSheets[0]!.replaceSync(STYLES)
  } else if (!root.querySelector('style'))
    root.prepend(Object.assign(member(page, 'createElement')('style'), { textContent: STYLES }))
}

/** Returns a function that lifts the panel above the backdrop of a modal dialog, while one is open. */
function aboveModals(host: HTMLElement): () => void {
  let modalsBelow = 0
  return () => {
    if (!host.showPopover || !host.isConnected || !host.hasAttribute('dock')) return
    const { length } = member(host.ownerDocument, 'querySelectorAll')('dialog:modal')
    if (length === modalsBelow && !!length === host.matches(':popover-open')) return
    modalsBelow = length
    // The top layer is in the order of arrival, and losing the attribute takes the panel out of it.
    host.popover = null
    if (!length) return
    host.popover = 'manual'
    host.showPopover()
  }
}

/** Keeps the panel from getting between the user and the app. */
function stayOutOfTheWay(root: ShadowRoot): void {
  // A click leaves the focus in the app, where the next key and any focus layer need it.
  root.addEventListener('mousedown', (event) => {
    if ((event.target as Element).closest('input, pre, .details')) return
    event.preventDefault()
    ;(root.activeElement as HTMLElement | null)?.blur()
  })
  // To the page's other listeners the target is the host, which they would not take for a field.
  root.addEventListener('keydown', (event) => {
    if ((event.target as Element).matches('input')) event.stopPropagation()
  })
}

/**
 * Shows a keymap's statecharts, layers, bindings and keys as they change, and records and replays
 * them. It can be mounted at any time, never changes what fires, and sends nothing anywhere.
 * @example
 * const devtools = mountDevtools(keymap)
 */
export function mountDevtools(keymap: Keymap, options: DevtoolsOptions | Element = {}): Devtools {
  const settings: DevtoolsOptions =
    !options || 'nodeType' in options ? { container: options } : options
  const { container, dock = 'bottom', folded = false, history = 200 } = settings
  const page = member(container, 'ownerDocument') ?? globalThis.document
  if (!page) throw new Error('mountDevtools needs a page. Without one, use explain or logKeys.')
  if (container !== undefined && !container?.append)
    throw new TypeError(`container is an element, not ${String(container)}.`)
  if (dock !== 'bottom' && dock !== 'right')
    throw new TypeError(`dock is "bottom" or "right", not "${dock}".`)
  if (!(history >= 1 && history < Infinity))
    throw new RangeError(`history is a finite number, 1 or more, not ${history}.`)
  if (hostOf(keymap).isDisposed()) throw new Error('The keymap is disposed.')

  const element = createHost(page, enterDocument)
  const root = element.attachShadow({ mode: 'open' })
  const panel = createPanel(keymap, element, history, redraw)
  const raise = aboveModals(element)
  const forget = hostOf(keymap).observe(dispose, 'dispose')
  let [queued, disposed] = [false, false]
  let currentPage: Document | undefined

  /** Sets up what belongs to a document: at first, and after a move to another window. */
  function enterDocument(): void {
    if (disposed || element.ownerDocument === currentPage) return
    member(currentPage, 'removeEventListener')?.('toggle', raise, true)
    currentPage = element.ownerDocument
    member(currentPage, 'addEventListener')('toggle', raise, true)
    addStyles(root)
    redraw()
  }

  // Changes are reported in the middle of the keymap's work, which drawing must not disturb.
  function redraw(): void {
    if (queued) return
    queued = true
    queueMicrotask(() => {
      queued = false
      if (disposed) return
      render(panel.draw(), root)
      raise()
    })
  }

  function dispose(): void {
    if (disposed) return
    disposed = true
    forget()
    member(currentPage, 'removeEventListener')?.('toggle', raise, true)
    panel.stop()
    element.remove()
  }

  markPanel(element)
  stayOutOfTheWay(root)
  if (!container) element.setAttribute('dock', dock)
  element.toggleAttribute('folded', folded && !container)
  render(panel.draw(), root)
  member(container ?? member(page, 'body') ?? member(page, 'documentElement'), 'append')(element)
  // A container that is not in a document yet has not connected the host.
  enterDocument()
  raise()
  return { element, dispose, [disposeKey()]: dispose } as Omit<
    Devtools,
    typeof Symbol.dispose
  > as Devtools
}
