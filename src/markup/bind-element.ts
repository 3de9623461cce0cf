import { convertShortcut } from '../dialects/index'
import { canonicalKeys } from '../extension/canonical-keys'
import type { Keymap, Keys } from '../index'
import { createLink } from './create-link'
import { createHandle, type MarkupHandle } from './markup-handle'
import { watch } from './watch'

/**
 * Gives one element a shortcut, as `bindMarkup` does: `keys`, or else its `data-hotkey`. `keys`
 * is whatever `bind` takes, or a string in the notation of `data-hotkey`.
 * @example
 * bindElement(keymap, searchField, '/')
 * @throws {ShortcutError} if `keys` cannot be read.
 */
export function bindElement(keymap: Keymap, element: Element, keys?: Keys): MarkupHandle {
  if (element?.nodeType !== 1) throw new TypeError('bindElement needs an element.')
  const link = createLink(keymap, element, keys === undefined ? keys : readEither(keys))
  link.sync()
  const unwatch = watch(element, false, link.sync)
  return createHandle(keymap, () => {
    unwatch()
    link.dispose()
  })
}

function readEither(keys: Keys): string[] {
  try {
    return canonicalKeys(keys)
  } catch (error) {
    if (typeof keys !== 'string' || !keys.includes(',')) throw error
    return convertShortcut(keys, 'github')
  }
}
