import { convertShortcut } from '../dialects/index'
import type { Keymap, Keys } from '../index'
import {
  disposeKey,
  hostOf,
  matches,
  member,
  parseKeys,
  tagOf,
  textsOf,
  type SelfDisposing,
} from '../keymap/plugin-host'
import { windowOf } from './element'
import { createElementBinding, type ElementBinding } from './element-binding'

const ATTRIBUTES = ['data-hotkey', 'data-hotkey-scope', 'aria-keyshortcuts', 'aria-label', 'title']

/** What `bindMarkup` and `bindElement` give. It works with `using`, and ends with its keymap. */
export interface MarkupHandle extends SelfDisposing {
  /** Unbinds, stops following the page, and takes back the `aria-keyshortcuts` that it set. */
  dispose(): void
}

/**
 * Binds every element with a `data-hotkey` in `root`, and follows them as they come, change and go.
 * A change is seen in the next microtask. Shadow roots are not searched: pass each as a `root`.
 *
 * A shortcut focuses a field and clicks anything else, unless its `hotkey-fire` event is cancelled.
 * An attribute that cannot be read goes to the keymap's `onError`, as a `ShortcutError` with an
 * `element` field. Its readable alternatives still work.
 *
 * Each binding has the element as `meta.element`. Its description is the first that the element
 * has of `aria-label`, text, `<label>`, `title`, `placeholder` and an image's `alt`. An
 * `aria-keyshortcuts` that you wrote stays, unless it is just what would be written, as in a page
 * restored from a cache: that one follows later changes of the keys.
 * @param root - The document by default. Where there is none, nothing is bound.
 * @example
 * // <a href="/inbox" data-hotkey="g i">Inbox</a>
 * bindMarkup(createKeymap())
 */
export function bindMarkup(keymap: Keymap, root: ParentNode = globalThis.document): MarkupHandle {
  if (root === undefined) return createHandle(keymap, () => {})
  if (!root?.querySelectorAll)
    throw new TypeError('bindMarkup needs a document, an element or a shadow root.')
  const bindings = new Map<Element, ElementBinding>()
  const { effects } = hostOf(keymap)
  const inRoot = member(root, 'contains')

  function unbind(element: Element): void {
    bindings.get(element)?.dispose()
    bindings.delete(element)
  }

  function sync(element: Element): void {
    if (!matches(element, '[data-hotkey]') || !inRoot(element)) return unbind(element)
    if (!bindings.has(element)) bindings.set(element, createElementBinding(keymap, element))
    bindings.get(element)!.sync()
  }

  function scan(node: Node): void {
    if (tagOf(node)) sync(node as Element)
    member(node as Partial<ParentNode>, 'querySelectorAll')?.('[data-hotkey]').forEach(sync)
  }

  function onChanges(records: MutationRecord[]): void {
    // A removed subtree may have been taken apart since, so it cannot say what it held.
    if (records.some(({ removedNodes }) => [...removedNodes].some(tagOf)))
      for (const element of bindings.keys()) if (!inRoot(element)) unbind(element)
    for (const { type, target, addedNodes } of records) {
      // New children can be a new caption, as when the parser reaches an element's text.
      if (type === 'attributes' || bindings.has(target as Element)) sync(target as Element)
      addedNodes.forEach(scan)
    }
  }

  effects.batch(() => scan(root))
  const unwatch = watch(root, true, (records) => effects.batch(() => onChanges(records)))
  return createHandle(keymap, () => {
    unwatch()
    for (const element of bindings.keys()) unbind(element)
  })
}

/**
 * Gives one element a shortcut, as `bindMarkup` does: `keys`, or else its `data-hotkey`. `keys`
 * is whatever `bind` takes, or a string in the notation of `data-hotkey`.
 * @example
 * bindElement(keymap, searchField, '/')
 * @throws {ShortcutError} if `keys` cannot be read.
 */
export function bindElement(keymap: Keymap, element: Element, keys?: Keys): MarkupHandle {
  if (!tagOf(element)) throw new TypeError('bindElement needs an element.')
  const binding = createElementBinding(keymap, element, keys === undefined ? keys : readKeys(keys))
  binding.sync()
  const unwatch = watch(element, false, binding.sync)
  return createHandle(keymap, () => {
    unwatch()
    binding.dispose()
  })
}

/** Reads keychart's own notation, or else that of `data-hotkey`. */
function readKeys(keys: Keys): string[] {
  try {
    return textsOf(parseKeys(keys))
  } catch (error) {
    if (typeof keys !== 'string' || !keys.includes(',')) throw error
    return convertShortcut(keys, 'github')
  }
}

/** Reports changes to the attributes that matter, and with `deep` to all below. Gives the undo. */
function watch(node: Node, deep: boolean, report: (records: MutationRecord[]) => void): () => void {
  const observer = new (windowOf(node).MutationObserver)(report)
  observer.observe(node, { attributeFilter: ATTRIBUTES, subtree: deep, childList: deep })
  return () => observer.disconnect()
}

/** A handle that calls `stop` once: when it or the keymap is disposed. */
function createHandle(keymap: Keymap, stop: () => void): MarkupHandle {
  let stopped = false
  const { effects, observe } = hostOf(keymap)
  const forget = observe(dispose, 'dispose')
  function dispose(): void {
    if (stopped) return
    stopped = true
    forget()
    effects.batch(stop)
  }
  return { dispose, [disposeKey()]: dispose } as Pick<MarkupHandle, 'dispose'> as MarkupHandle
}
