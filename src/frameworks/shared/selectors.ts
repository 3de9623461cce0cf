import {
  formatShortcut,
  type Binding,
  type BindingFilter,
  type FormatOptions,
  type Keymap,
  type Keys,
  type Pending,
} from '../../index'
import { hostOf, isCommand, labelKeys } from '../../keymap/plugin-host'
import type { LayerHandle } from './layer-handle'

/** One reactive value of a keymap. */
export interface Selector<T> {
  /**
   * The value on a server and during hydration, which must be equal. `keymap` is the provider's.
   */
  serverValue(keymap: Keymap | undefined): T
  /** The value now. It is `previous` itself unless something in it has changed. */
  select(keymap: Keymap, previous: T | undefined): T
}

/** A shared empty list, so that a value which is still empty after the mount causes no render. */
const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([])

export const sameItems = <T>(
  a: readonly T[],
  b: readonly T[],
  same: (a: T, b: T) => boolean = Object.is,
): boolean => a.length === b.length && a.every((item, i) => same(item, b[i]!))

/** A declared command, or any `{ id }`. It stands for the keys that the command has now. */
export interface CommandRef {
  readonly id: string
}

const isCommandRef = (keys: unknown): keys is CommandRef =>
  !!keys && typeof keys === 'object' && 'id' in keys && !('key' in keys)

/** The keys that are known without a keymap. A bare `{ id }` has none. */
function defaultKeys(keys: unknown): Keys {
  if (isCommand(keys)) return keys.keys
  return isCommandRef(keys) ? [] : (keys as Keys)
}

/** For a command, the user's keys or its own, without those that `characterKeys: false` turns off. */
function currentKeys(keymap: Keymap, keys: unknown): Keys {
  const host = hostOf(keymap)
  const isKnown = isCommandRef(keys) && host.registry.commands.has(keys.id)
  return isKnown ? labelKeys(host, keys.id) : defaultKeys(keys)
}

export const selectHeldKeys = (): Selector<readonly string[]> => ({
  serverValue: () => NONE,
  select: (keymap) => (keymap.heldKeys().length ? keymap.heldKeys() : NONE),
})

export const selectKeyHeld = (keys: unknown): Selector<boolean> => ({
  serverValue: () => false,
  select: (keymap) => keymap.isHeld(currentKeys(keymap, keys)),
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
  serverValue: () => null,
  select(keymap, previous): Pending | null {
    const pending = keymap.pending()
    if (pending && previous && samePending(pending, previous)) return previous
    // `next` is a lazy getter. Read it now, so that the value cannot change once it is returned.
    return pending && { steps: pending.steps, next: pending.next }
  },
})

export const selectLabel = (keys: unknown, options: FormatOptions = {}): Selector<string> => ({
  serverValue: (keymap) =>
    formatShortcut(defaultKeys(keys), {
      ...options,
      platform:
        options.platform ?? (keymap && hostOf(keymap).environment.config.platform) ?? 'linux',
      layout: options.layout ?? new Map(),
    }),
  select(keymap): string {
    const { platform, layout } = keymap.getSnapshot()
    return formatShortcut(currentKeys(keymap, keys), {
      ...options,
      platform: options.platform ?? platform,
      layout: options.layout ?? layout,
    })
  },
})

/** A binding as it was at one moment. It stays the same object until something in it changes. */
export interface BindingInfo extends Pick<
  Binding,
  'id' | 'keys' | 'description' | 'group' | 'meta' | 'layer' | 'enabled' | 'live'
> {
  /** The handle, which is the same for the binding's whole life. */
  readonly binding: Binding
}

/** Narrows the list of bindings. */
export interface BindingsFilter extends Omit<BindingFilter, 'layer'> {
  /** A layer, or its name. */
  readonly layer?: BindingFilter['layer'] | LayerHandle
  /** `true` keeps only those that could fire now. */
  readonly live?: boolean | undefined
}

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | undefined)?.constructor === Object

// A component that writes `meta` inline makes new objects and functions on each render. If those
// counted as changes, one that also lists the bindings would render for ever.
function isSimilar(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true
  if (!depth || !isData(a) || !isData(b)) return Object(a) === a && Object(b) === b
  return Object.keys({ ...a, ...b }).every((name) => isSimilar(a[name], b[name], depth - 1))
}

function infoOf(binding: Binding, known: BindingInfo | undefined): BindingInfo {
  const { id, keys, description, group, meta, layer, enabled, live } = binding
  const same =
    known &&
    known.id === id &&
    known.description === description &&
    known.group === group &&
    known.enabled === enabled &&
    known.live === live &&
    sameItems(known.keys, keys) &&
    isSimilar(known.meta, meta, 4)
  return same ? known : { id, keys, description, group, meta, layer, enabled, live, binding }
}

export function selectBindings({ live, layer: wanted, ...filter }: BindingsFilter = {}): Selector<
  readonly BindingInfo[]
> {
  let last: { readonly from: unknown; readonly list: readonly BindingInfo[] } | undefined
  return {
    serverValue: () => NONE,
    select(keymap, previous = NONE): readonly BindingInfo[] {
      // Most notifications are about keys going up and down, and leave the list as it is.
      const from = keymap.bindings()
      if (last?.from === from && last.list === previous) return previous
      const layer = typeof wanted === 'object' && 'current' in wanted ? wanted.current : wanted
      const known = new Map(previous.map((info) => [info.binding, info]))
      const list = (wanted && !layer ? [] : keymap.bindings({ ...filter, layer }))
        .map((binding) => infoOf(binding, known.get(binding)))
        .filter((info) => live === undefined || info.live === live)
      last = { from, list: sameItems(list, previous) ? previous : list }
      return last.list
    },
  }
}
