import { batched, callGuarded, providePending } from '../extension/host'
import type { Keymap, Pending } from '../index'
import type { Vim, VimSnapshot } from './vim'

/** Keeps a Vim's snapshot and the keymap's hints, and tells their subscribers of changes. */
export interface Status extends Pick<Vim, 'getSnapshot' | 'subscribe' | 'dispose'> {
  update(next: VimSnapshot): void
}

export function createStatus(keymap: Keymap, describe: () => Pending | null): Status {
  const listeners = new Set<{ readonly listener: (snapshot: VimSnapshot) => void }>()
  let snapshot: VimSnapshot = {
    mode: 'normal',
    pending: '',
    recording: undefined,
    error: undefined,
    message: undefined,
    prompt: undefined,
  }
  let hints: Pending | null | undefined = null
  const withdraw = providePending(keymap, () =>
    hints === undefined ? (hints = describe()) : hints,
  )
  return {
    getSnapshot: () => snapshot,
    update(next): void {
      const fields = Object.keys(next) as (keyof VimSnapshot)[]
      if (fields.every((field) => next[field] === snapshot[field])) return
      batched(keymap, () => {
        snapshot = next
        hints = undefined
        for (const { listener } of [...listeners]) callGuarded(keymap, () => listener(snapshot))
      })
    },
    subscribe(listener) {
      const entry = { listener }
      listeners.add(entry)
      return () => void listeners.delete(entry)
    },
    dispose(): void {
      listeners.clear()
      withdraw()
    },
  }
}
