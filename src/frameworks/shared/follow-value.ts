import type { Keymap, Pending } from '../../index'
import type { Host } from './host'
import { read, readOptions } from './read-options'
import { keymapOf } from './scope'
import { selectBindings, type BindingInfo } from './select-bindings'
import {
  selectHeldKeys,
  selectKeyHeld,
  selectLabel,
  selectPending,
  type Selector,
} from './selectors'

/** Gives a tracked getter. Until the host is mounted, it answers as a server would. */
function followValue<T>(host: Host, selector: () => Selector<T>): () => T {
  const trigger = host.trigger()
  let watched: { keymap: Keymap; selector: Selector<T>; stop(): void } | undefined
  let latest: T | undefined
  // Apart from `latest`, which a handler's read can advance before the keymap has told anyone.
  let announced: T | undefined

  function check(): void {
    if (!watched) return
    latest = watched.selector.select(watched.keymap, latest)
    if (latest === announced) return
    announced = latest
    trigger.notify()
  }

  function release(): void {
    watched?.stop()
    watched = undefined
  }

  host.follow(() => ({ own: host.scope().keymap, selector: selector() }), {
    sync({ own, selector }): void {
      const keymap = keymapOf(own)
      if (!watched) announced = latest ??= selector.before(own)
      if (watched?.keymap !== keymap) release()
      watched = { keymap, selector, stop: watched?.stop ?? keymap.subscribe(check) }
      check()
    },
    release,
  })

  return () => {
    trigger.track()
    const { keymap } = host.scope()
    return (latest = watched
      ? selector().select(keymapOf(keymap), latest)
      : selector().before(keymap))
  }
}

export const followHeldKeys = (host: Host): (() => readonly string[]) =>
  followValue(host, selectHeldKeys)

export const followKeyHeld = (host: Host, keys: unknown): (() => boolean) =>
  followValue(host, () => selectKeyHeld(read(host, keys)))

export const followPending = (host: Host): (() => Pending | null) =>
  followValue(host, selectPending)

export const followBindings = (host: Host, filter: unknown): (() => readonly BindingInfo[]) =>
  followValue(host, () => selectBindings(readOptions(host, filter)))

export const followLabel = (host: Host, keys: unknown, options: unknown): (() => string) =>
  followValue(host, () => selectLabel(read(host, keys), readOptions(host, options)))
