import * as svelte from 'svelte'
import type { Attachment } from 'svelte/attachments'
import * as shared from '../shared/index'
import type { Handler } from '../../index'
import { currentHost, run } from './host'

type AttachmentOptions = shared.Changing<Omit<shared.ShortcutOptions, 'target'>>

function attachment(
  options: AttachmentOptions | undefined,
  bind: (host: shared.Host, options: () => shared.ShortcutOptions) => void,
): Attachment {
  return (target) => {
    let stop: (() => void) | undefined
    const host: shared.Host = {
      ...currentHost(),
      // Untracked, or Svelte would attach again on each change, and so drop a held key.
      follow: (compute, slot) => void (stop = svelte.untrack(() => run(compute, slot))),
    }
    bind(host, () => ({ ...shared.readOptions<object>(host, options), target }))
    return stop
  }
}

/**
 * Binds a shortcut for the keys that go to an element, or inside it. Pass what changes as a getter.
 * @example
 * <textarea {@attach shortcut('Mod+Enter', send)}></textarea>
 */
export const shortcut = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K>>,
  handler: Handler,
  options?: AttachmentOptions,
): Attachment => attachment(options, (host, all) => shared.followShortcut(host, keys, handler, all))

/** Binds a list that may change, for the keys that go to an element, or inside it. */
export const shortcuts = <const L extends shared.ShortcutList>(
  list: shared.MaybeGetter<shared.CheckedList<L>>,
  options?: AttachmentOptions,
): Attachment => attachment(options, (host, all) => shared.followShortcuts(host, list, all))
