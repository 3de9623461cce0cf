import type { Keymap } from '../../index'
import { hostOf, member } from '../../keymap/plugin-host'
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

// One of these reaches a new element before any key, and before the click that activates its layer.
const DOCUMENT_EVENTS = ['focusin', 'pointerover', 'keydown']

type Checks = Set<() => void> & EventListenerObject

const checksByDocument = /* @__PURE__ */ new WeakMap<Document, Checks>()

/** Calls `check` on user input in the document. All checks share one set of listeners. */
function onDocumentInput(page: Document, check: () => void): () => void {
  const checks: Checks =
    checksByDocument.get(page) ??
    Object.assign(new Set<() => void>(), { handleEvent: () => callAll(checks) })
  checksByDocument.set(page, checks.add(check))
  if (checks.size === 1)
    for (const type of DOCUMENT_EVENTS) member(page, 'addEventListener')(type, checks, true)
  return () => {
    if (checks.delete(check) && !checks.size)
      for (const type of DOCUMENT_EVENTS) member(page, 'removeEventListener')(type, checks, true)
  }
}

/** Calls `check` before the keymap acts on a key from another window, such as a pop-up. */
function onKeyElsewhere(keymap: Keymap, check: () => void): () => void {
  const { effects, observe } = hostOf(keymap)
  return observe(({ input }) => {
    if (input.type === 'press' && input.keydown.event.view !== member(document, 'defaultView'))
      effects.guard(check)
  }, 'input')
}

/** Looks at refs again before a key can reach a new element in them. */
export interface RefWatcher {
  /** Starts to watch, if the target is a ref or a getter, and so can come to hold another element. */
  watch(target: Target, keymap: Keymap): void
  stop(): void
}

/**
 * A plain ref, such as React's, tells nobody when a child fills it, and the component that owns it
 * need not render then. So `check` is called on user input.
 */
export function createRefWatcher(check: () => void): RefWatcher {
  let watched: { readonly keymap: Keymap; readonly stops: (() => void)[] } | undefined

  function stop(): void {
    watched?.stops.forEach((each) => each())
    watched = undefined
  }

  return {
    watch(target, keymap): void {
      if (elementOf(target) === target || isServer() || watched?.keymap === keymap) return
      stop()
      watched = { keymap, stops: [onDocumentInput(document, check), onKeyElsewhere(keymap, check)] }
    },
    stop,
  }
}
