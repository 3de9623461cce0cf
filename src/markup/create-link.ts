import { reportTo } from '../extension/host'
import { formatShortcut, type Binding, type BindingOptions, type Keymap } from '../index'
import { activate } from './activate'
import { describe } from './describe'
import { focusedIn } from './focused-in'
import { isUsable } from './is-usable'
import { readHotkey } from './read-hotkey'

const ARIA = 'aria-keyshortcuts'
/** The ms that @github/hotkey allows between two steps. */
const TIMEOUT = 1500

/** The tie between one element and its binding. */
export interface Link {
  /** Brings the binding and `aria-keyshortcuts` in line with the element's attributes. */
  sync(): void
  dispose(): void
}

/** Ties an element to `fixedKeys`, or else to its `data-hotkey`. It binds on the first `sync`. */
export function createLink(keymap: Keymap, element: Element, fixedKeys?: readonly string[]): Link {
  let binding: Binding | undefined
  let keys = fixedKeys ?? []
  let hotkey: string | undefined
  let announced: string | undefined
  let found: string | undefined

  const report = (error: unknown): void =>
    reportTo(keymap, Object.assign(error as Error, { element }))

  function announce(text: string): void {
    const present = element.getAttribute(ARIA)
    if (present === null) found = undefined
    // A copy of a bound element, as in a page that Turbo restores, comes with the value set.
    if (present === text && present !== announced) announced = found = text
    // The author's own value stays.
    if (present !== null && present !== announced) return
    announced = text || undefined
    if (!text) element.removeAttribute(ARIA)
    else if (text !== present) element.setAttribute(ARIA, text)
  }

  function dispose(): void {
    binding?.unbind()
    binding = undefined
    if (announced !== found) announce('')
  }

  function sync(): void {
    const text = element.getAttribute('data-hotkey') ?? ''
    if (!fixedKeys && text !== hotkey) keys = readHotkey((hotkey = text), report)
    if (!keys.length) return dispose()
    const options = optionsOf(element, keys)
    if (binding) binding.update({ ...options, keys })
    else
      binding = keymap.bind(
        keys,
        (_, { shortcut }) => activate(element, shortcut, keymap.getSnapshot().platform),
        options,
      )
    const { platform, layout } = keymap.getSnapshot()
    announce(formatShortcut(keys, { style: 'aria', platform, layout }))
  }

  return { sync, dispose }
}

function optionsOf(element: Element, keys: readonly string[]): BindingOptions {
  const scope = element.getAttribute('data-hotkey-scope')
  return {
    description: describe(element),
    meta: { element },
    timeout: TIMEOUT,
    inInputs: !!scope,
    // Spelt out, it keeps Escape from also closing a native dialog.
    preventDefault: keys.includes('Escape') || undefined,
    // Asked at each press, so a scope's field may come and go, and no state can be stale.
    when: (_, event) =>
      (!scope || goesTo(scope, event, element.ownerDocument)) && isUsable(element),
  }
}

function goesTo(id: string, event: KeyboardEvent, page: Document): boolean {
  // The path is gone once the event is over, as it is when a sequence times out.
  const inner = event.composedPath()[0] ?? focusedIn(page)
  return [inner, event.target].some((target) => (target as Element | null)?.id === id)
}
