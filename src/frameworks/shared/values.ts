import type { Keymap, Pending } from '../../index'
import { read, readOptions, type Host } from './host'
import { keymapOf } from './inherited'
import {
  selectBindings,
  selectHeldKeys,
  selectKeyHeld,
  selectLabel,
  selectPending,
  type BindingInfo,
  type Selector,
} from './selectors'

/** Returns a reactive getter. Until the host is mounted, it gives the server's value. */
function watchValue<T>(host: Host, selector: () => Selector<T>): () => T {
  const trigger = host.trigger()
  let watched: { keymap: Keymap; selector: Selector<T>; stop(): void } | undefined
  let latest: T | undefined
  // Separate from `latest`, which changes early if a handler reads the value before the keymap has
  // notified its subscribers.
  let notified: T | undefined

  function check(): void {
    if (!watched) return
    latest = watched.selector.select(watched.keymap, latest)
    if (latest === notified) return
    notified = latest
    trigger.notify()
  }

  function release(): void {
    watched?.stop()
    watched = undefined
  }

  host.register(() => ({ own: host.inherited().keymap, selector: selector() }), {
    sync({ own, selector }): void {
      const keymap = keymapOf(own)
      if (!watched) notified = latest ??= selector.serverValue(own)
      if (watched?.keymap !== keymap) release()
      watched = { keymap, selector, stop: watched?.stop ?? keymap.subscribe(check) }
      check()
    },
    release,
  })

  return () => {
    trigger.track()
    const { keymap } = host.inherited()
    return (latest = watched
      ? selector().select(keymapOf(keymap), latest)
      : selector().serverValue(keymap))
  }
}

export const watchHeldKeys = (host: Host): (() => readonly string[]) =>
  watchValue(host, selectHeldKeys)

export const watchKeyHeld = (host: Host, keys: unknown): (() => boolean) =>
  watchValue(host, () => selectKeyHeld(read(host, keys)))

export const watchPending = (host: Host): (() => Pending | null) => watchValue(host, selectPending)

export const watchBindings = (host: Host, filter: unknown): (() => readonly BindingInfo[]) =>
  watchValue(host, () => selectBindings(readOptions(host, filter)))

export const watchLabel = (host: Host, keys: unknown, options: unknown): (() => string) =>
  watchValue(host, () => selectLabel(read(host, keys), readOptions(host, options)))
