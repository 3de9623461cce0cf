import type { Platform } from '../index'
import { documentOf, isWindow, member, tagOf } from '../keymap/plugin-host'
import { callerWithin, type Act } from './act'

/** Where a keyboard's events go: a document, a window, an element, any `EventTarget`, or a keymap. */
export type KeyboardTarget =
  EventTarget | { handle(event: Event): unknown; getSnapshot?(): { readonly platform: Platform } }

type EventClass = 'KeyboardEvent' | 'InputEvent' | 'CompositionEvent'

/** Makes events in the target's own realm, and delivers them. */
export interface Receiver {
  /** The element that gets the next key, if there is a DOM. */
  element(): Element | undefined
  send(kind: EventClass, type: string, fields: object): Event
  blur(): void
}

export function createReceiver(target: KeyboardTarget, act?: Act): Receiver {
  const isObject = typeof target === 'object' && target !== null
  if (!isObject || !('dispatchEvent' in target || 'handle' in target))
    throw new TypeError(
      `createKeyboard() needs an EventTarget or a keymap, but got ${String(target)}.`,
    )
  const node = nodeOf(target)
  const element = (): Element | undefined => node && focusedIn(node)
  const call = callerWithin(act)
  const deliver = (to: KeyboardTarget, event: Event): void =>
    call(() => ('dispatchEvent' in to ? member(to, 'dispatchEvent')(event) : to.handle(event)))

  return {
    element,
    send(kind, type, fields): Event {
      const to = element()
      const event = createEvent(viewOf(to ?? node), kind, type, fields)
      deliver(to ?? target, event)
      return event
    },
    blur(): void {
      const view = viewOf(node)
      deliver(view ?? target, new (view ?? globalThis).Event('blur'))
    },
  }
}

// Duck-typed, since the target may be from a frame or from a jsdom that is not global.
function nodeOf(target: object): Node | undefined {
  if (isWindow(target)) return target.document
  return 'nodeType' in target ? (target as Node) : undefined
}

const viewOf = (node: Node | undefined): typeof window | undefined =>
  member(documentOf(node), 'defaultView') ?? undefined

function focusedIn(node: Node): Element | undefined {
  const active = member(member(node, 'getRootNode')() as Partial<Document>, 'activeElement')
  let focused = active && member(node, 'contains')(active) ? active : undefined
  if (tagOf(node)) focused ??= node as Element
  while (focused) {
    const root =
      member(focused, 'shadowRoot') ?? member(focused as HTMLIFrameElement, 'contentDocument')
    const inner = member(root, 'activeElement')
    if (!inner) break
    focused = inner
  }
  return focused
}

function createEvent(
  view: typeof window | undefined,
  kind: EventClass,
  type: string,
  fields: object,
): Event {
  const realm = view ?? globalThis
  const init = { bubbles: true, composed: true, cancelable: /^key|^before/.test(type), ...fields }
  const Class: new (type: string, init: EventInit) => Event = realm[kind] ?? realm.Event
  const event = new Class(type, init)
  // Node has no KeyboardEvent, and simulated DOMs drop some of its fields.
  for (const [name, value] of Object.entries({ ...fields, view: view ?? null })) {
    if (!name.startsWith('modifier') && Reflect.get(event, name) !== value)
      Object.defineProperty(event, name, { value, enumerable: true })
  }
  if (kind === 'KeyboardEvent') {
    const flags: Record<string, string> = {
      Control: 'ctrlKey',
      Alt: 'altKey',
      Shift: 'shiftKey',
      Meta: 'metaKey',
    }
    const value = (name: string): boolean => !!Reflect.get(fields, flags[name] ?? `modifier${name}`)
    Object.defineProperty(event, 'getModifierState', { value })
  }
  return event
}
