import type { Keymap } from '../../../index'
import type { Scope } from '../scope'
import type { Slot } from '../slot'

/** What React and Preact each supply, so that their hooks are written once. */
export interface Runtime {
  /** The provider's keymap. Apart from the scope, so that new defaults render no value again. */
  useOwnKeymap(): Keymap | undefined
  useScope(): Scope
  useState<T>(initial: () => T): readonly [T, unknown]
  useMemo<T>(make: () => T, from: unknown[]): T
  /** A layout effect, so that no key falls between a commit and its shortcuts. */
  useCommit(effect: () => void | (() => void), from?: unknown[]): void
  useStore<T>(subscribe: (listener: () => void) => () => void, now: () => T, before: () => T): T
}

/** Syncs a slot after each commit, and releases it on unmount. A render touches nothing. */
export function useSlot<T, S extends Slot<T>>(runtime: Runtime, create: () => S, input: T): S {
  const [slot] = runtime.useState(create)
  runtime.useCommit(() => slot.release, [slot])
  runtime.useCommit(() => slot.sync(input))
  return slot
}
