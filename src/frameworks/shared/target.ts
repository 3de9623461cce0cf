import { callAll } from './call-all'
import { isServer } from './scope'

type Holder =
  | EventTarget
  | { readonly current: EventTarget | null | undefined }
  | { readonly value?: EventTarget | null | undefined }
  | { readonly nativeElement: EventTarget }
  | { readonly $el: EventTarget | null }
  | null
  | undefined

/** An element, your framework's ref to one, or a function that gives either. It may come late. */
export type Target = Holder | { readonly value: Holder } | (() => Holder)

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

/** Whether a target can come to hold another element. */
export const isRef = (target: Target): boolean => elementOf(target) !== target

// One of these reaches a new element before any key, and before the click that activates its layer.
const OCCASIONS = ['focusin', 'pointerover', 'keydown']

const pages = /* @__PURE__ */ new WeakMap<Document, Set<() => void> & EventListenerObject>()

/**
 * Calls `check` before a key can reach a new element. A plain ref tells nobody when it is filled,
 * and the component that owns it need not render then. Gives the undo.
 */
export function watchRefs(check: () => void): (() => void) | undefined {
  if (isServer()) return undefined
  const page = document
  const checks: Set<() => void> & EventListenerObject =
    pages.get(page) ?? Object.assign(new Set<() => void>(), { handleEvent: () => callAll(checks) })
  pages.set(page, checks.add(check))
  if (checks.size === 1) for (const type of OCCASIONS) page.addEventListener(type, checks, true)
  return () => {
    if (checks.delete(check) && !checks.size)
      for (const type of OCCASIONS) page.removeEventListener(type, checks, true)
  }
}
