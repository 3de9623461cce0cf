import { statedPlatform } from '../../extension/components'
import {
  formatShortcut,
  type FormatOptions,
  type Keymap,
  type Keys,
  type Pending,
} from '../../index'

/** One reactive value of a keymap. */
export interface Selector<T> {
  /** The value on a server and while hydrating, which must agree. Only a provider's keymap is given. */
  before(keymap: Keymap | undefined): T
  /** The value now. It is `previous` itself unless something in it has changed. */
  select(keymap: Keymap, previous: T | undefined): T
}

/** The one empty list, so that going live with nothing to show changes nothing. */
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([])

export const sameItems = <T>(
  a: readonly T[],
  b: readonly T[],
  same: (a: T, b: T) => boolean = Object.is,
): boolean => a.length === b.length && a.every((item, i) => same(item, b[i]!))

export const selectHeldKeys = (): Selector<readonly string[]> => ({
  before: () => NONE,
  select: (keymap) => (keymap.heldKeys().length ? keymap.heldKeys() : NONE),
})

export const selectKeyHeld = (keys: unknown): Selector<boolean> => ({
  before: () => false,
  select: (keymap) => keymap.isHeld(keys as Keys),
})

const samePending = (a: Pending, b: Pending): boolean =>
  a === b ||
  (sameItems(a.steps, b.steps) &&
    sameItems(
      a.next,
      b.next,
      (x, y) =>
        x.binding === y.binding && x.shortcut === y.shortcut && x.description === y.description,
    ))

export const selectPending = (): Selector<Pending | null> => ({
  before: () => null,
  select(keymap, previous): Pending | null {
    const pending = keymap.pending()
    if (pending && previous && samePending(pending, previous)) return previous
    // The keymap lists `next` when first asked, and a value must not change after it is given out.
    return pending && { steps: pending.steps, next: pending.next }
  },
})

/** Stands for the keys that a command has now, the user's own included. */
export interface CommandRef {
  readonly id: string
}

const isCommand = (keys: unknown): keys is CommandRef =>
  !!keys && typeof keys === 'object' && 'id' in keys && !('key' in keys)

export const selectLabel = (keys: unknown, options: FormatOptions = {}): Selector<string> => ({
  before: (keymap) =>
    formatShortcut(isCommand(keys) ? [] : (keys as Keys), {
      ...options,
      platform: options.platform ?? (keymap && statedPlatform(keymap)) ?? 'linux',
      layout: options.layout ?? new Map(),
    }),
  select(keymap): string {
    const { platform, layout } = keymap.getSnapshot()
    const shown = isCommand(keys)
      ? [...new Set(keymap.bindings({ id: keys.id }).flatMap((binding) => binding.keys))]
      : (keys as Keys)
    return formatShortcut(shown, {
      ...options,
      platform: options.platform ?? platform,
      layout: options.layout ?? layout,
    })
  },
})
