import type { Pending } from '../index'
import type { PluginHost } from '../keymap/plugin-host'
import type { Vim, VimSnapshot } from './vim'

/** Keeps a Vim's snapshot and the keymap's hints, and tells their subscribers of changes. */
export interface Status extends Pick<Vim, 'getSnapshot' | 'subscribe' | 'dispose'> {
  update(next: VimSnapshot): void
}

export function createStatus(host: PluginHost, describe: () => Pending | null): Status {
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
  const withdraw = host.override({
    pending: () => (hints === undefined ? (hints = describe()) : hints),
  })
  return {
    getSnapshot: () => snapshot,
    update(next): void {
      const fields = Object.keys(next) as (keyof VimSnapshot)[]
      if (fields.every((field) => next[field] === snapshot[field])) return
      host.effects.batch(() => {
        snapshot = next
        hints = undefined
        for (const { listener } of [...listeners]) host.effects.guard(() => listener(snapshot))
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
