import { batched } from '../extension/host'
import type { Keymap } from '../index'
import { createLink, type Link } from './create-link'
import { createHandle, type MarkupHandle } from './markup-handle'
import { watch } from './watch'

/**
 * Binds every element with a `data-hotkey` in `root`, and follows them as they come, change and go.
 * A shortcut focuses a field and clicks anything else, unless its `hotkey-fire` event is cancelled.
 * An attribute that cannot be read goes to the keymap's `onError`.
 * @param root - The document by default. Where there is none, nothing is bound.
 * @example
 * // <a href="/inbox" data-hotkey="g i">Inbox</a>
 * bindMarkup(createKeymap())
 */
export function bindMarkup(keymap: Keymap, root: ParentNode = globalThis.document): MarkupHandle {
  if (root === undefined) return createHandle(keymap, () => {})
  if (!root?.querySelectorAll)
    throw new TypeError('bindMarkup needs a document, an element or a shadow root.')
  const links = new Map<Element, Link>()

  function drop(element: Element): void {
    links.get(element)?.dispose()
    links.delete(element)
  }

  function sync(element: Element): void {
    if (!element.hasAttribute('data-hotkey') || !root.contains(element)) return drop(element)
    if (!links.has(element)) links.set(element, createLink(keymap, element))
    links.get(element)!.sync()
  }

  function scan(node: Node): void {
    if (isElement(node)) sync(node as Element)
    ;(node as Partial<ParentNode>).querySelectorAll?.('[data-hotkey]').forEach(sync)
  }

  function follow(records: MutationRecord[]): void {
    // A removed subtree may have been taken apart since, so it cannot say what it held.
    if (records.some(({ removedNodes }) => [...removedNodes].some(isElement)))
      for (const element of links.keys()) if (!root.contains(element)) drop(element)
    for (const { type, target, addedNodes } of records) {
      // New children can be a new caption, as when the parser reaches an element's text.
      if (type === 'attributes' || links.has(target as Element)) sync(target as Element)
      addedNodes.forEach(scan)
    }
  }

  batched(keymap, () => scan(root))
  const unwatch = watch(root, true, (records) => batched(keymap, () => follow(records)))
  return createHandle(keymap, () => {
    unwatch()
    for (const element of links.keys()) drop(element)
  })
}

const isElement = ({ nodeType }: Node): boolean => nodeType === 1
