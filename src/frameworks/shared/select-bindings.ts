import type { Binding, BindingFilter } from '../../index'
import type { LayerHandle } from './layer-handle'
import { NONE, sameItems, type Selector } from './selectors'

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
function looksAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true
  if (!depth || !isData(a) || !isData(b)) return Object(a) === a && Object(b) === b
  return Object.keys({ ...a, ...b }).every((name) => looksAlike(a[name], b[name], depth - 1))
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
    looksAlike(known.meta, meta, 4)
  return same ? known : { id, keys, description, group, meta, layer, enabled, live, binding }
}

export function selectBindings({ live, layer: wanted, ...filter }: BindingsFilter = {}): Selector<
  readonly BindingInfo[]
> {
  let last: { readonly from: unknown; readonly list: readonly BindingInfo[] } | undefined
  return {
    before: () => NONE,
    select(keymap, previous = NONE): readonly BindingInfo[] {
      // Most news is of keys going up and down, which should cost nothing here.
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
