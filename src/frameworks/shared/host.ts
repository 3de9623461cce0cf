import type { Scope } from './scope'
import type { Slot } from './slot'

/** Something that a framework's rendering can depend on. */
export interface Trigger {
  track(): void
  notify(): void
}

/** One component, in a framework that tracks what it reads. Hooks have `Runtime` instead. */
export interface Host {
  readonly scope: () => Scope
  /**
   * Once mounted, and never on a server, syncs the slot with `compute` and follows what that reads.
   * Releases the slot on unmount.
   */
  follow<T>(compute: () => T, slot: Slot<T>): void
  trigger(): Trigger
  /** Opens the framework's own kind of ref. */
  readonly unwrap?: (value: unknown) => unknown
  /** Makes a callback run as the framework's own event listeners do. */
  readonly wrap?: <A extends unknown[]>(
    callback: (...args: A) => unknown,
  ) => (...args: A) => unknown
}
