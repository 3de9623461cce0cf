import { batched, disposeKey, onDispose, type SelfDisposing } from '../extension/host'
import type { Keymap } from '../index'

/** What `bindMarkup` and `bindElement` give. */
export interface MarkupHandle extends SelfDisposing {
  /** Unbinds, stops following the page, and takes back the `aria-keyshortcuts` that it set. */
  dispose(): void
}

/** A handle that calls `stop` once: when it or the keymap is disposed. */
export function createHandle(keymap: Keymap, stop: () => void): MarkupHandle {
  let stopped = false
  const forget = onDispose(keymap, dispose)
  function dispose(): void {
    if (stopped) return
    stopped = true
    forget()
    batched(keymap, stop)
  }
  return { dispose, [disposeKey()]: dispose } as Pick<MarkupHandle, 'dispose'> as MarkupHandle
}
