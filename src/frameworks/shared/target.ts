import { documentOf, member } from '../../keymap/plugin-host'
import { isServer } from './inherited'
import { callAll } from './registration'

type ElementOrRef =
  | EventTarget
  | { readonly current: EventTarget | null | undefined }
  | { readonly value?: EventTarget | null | undefined }
  | { readonly nativeElement: EventTarget }
  | { readonly $el: EventTarget | null }
  | null
  | undefined

/**
 * An element, your framework's ref to one, or a function that gives either. It may be filled later.
 * A Vue ref to a component stands for its root element.
 */
export type Target = ElementOrRef | { readonly value: ElementOrRef } | (() => ElementOrRef)

const FIELDS = ['current', 'nativeElement', '$el', 'value']

function elementIn(target: unknown): EventTarget | null {
  if (typeof target === 'function') return elementIn(target())
  if (target == null) return null
  if (typeof target !== 'object')
    throw new TypeError(`target is an element or a ref to one, not the ${typeof target} ${target}.`)
  if ('addEventListener' in target) return target as EventTarget
  const field = FIELDS.find((name) => name in target)
  return field ? elementIn(target[field as never]) : null
}

/** The element in a target: `null` while it is not there, and `undefined` for the whole page. */
export const elementOf = (target: Target): EventTarget | null | undefined =>
  target === undefined ? undefined : elementIn(target)

// One of these reaches a new element before any key does, and before the click that activates its
// layer. For an element in a pop-up or a frame, the window's blur does the same job.
const DOCUMENT_EVENTS = ['focusin', 'pointerover', 'keydown']

type Checks = Set<() => void> & EventListenerObject

const checksByDocument = /* @__PURE__ */ new WeakMap<Document, Checks>()

function setListeners(page: Document, checks: Checks, on: boolean): void {
  const method = on ? 'addEventListener' : 'removeEventListener'
  for (const type of DOCUMENT_EVENTS) member(page, method)(type, checks, true)
  member(page, 'defaultView')?.[method]('blur', checks)
}

/** Looks at refs again before a key can reach a new element in them. */
export interface RefWatcher {
  /** Starts to watch, if the target is a ref or a getter, and so can come to hold another element. */
  watch(target: Target): void
  stop(): void
}

/**
 * A plain ref, such as React's, tells nobody when a child fills it, and the component that owns it
 * need not render then. So `check` is called on user input, in this document and in the element's.
 */
export function createRefWatcher(check: () => void): RefWatcher {
  const pages = new Set<Document>()

  function listenTo(page: Document): void {
    if (pages.has(page)) return
    pages.add(page)
    const checks: Checks =
      checksByDocument.get(page) ??
      Object.assign(new Set<() => void>(), { handleEvent: () => callAll(checks) })
    checksByDocument.set(page, checks.add(check))
    if (checks.size === 1) setListeners(page, checks, true)
  }

  return {
    watch(target): void {
      const element = elementOf(target)
      if (element === target || isServer()) return
      listenTo(document)
      const page = documentOf(element)
      if (page && member(page, 'defaultView')) listenTo(page)
    },
    stop(): void {
      for (const page of pages) {
        const checks = checksByDocument.get(page)!
        checks.delete(check)
        if (!checks.size) setListeners(page, checks, false)
      }
      pages.clear()
    },
  }
}
