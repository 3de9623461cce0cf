import type {
  BindingOptions,
  Checked,
  CheckedMap,
  Command,
  Handler,
  Keys,
  ShortcutKeys,
} from '../../index'
import { isCommand } from '../../keymap/plugin-host'
import { withoutUndefined } from './inherited'
import type { LayerChoice } from './layer-handle'
import type { Target } from './target'

/** The keys `K`, with a compile error at each misspelt literal, or a command from `defineCommands`. */
export type KeysOrCommand<K> = Checked<K> | Command

/** The options of a component's shortcut. */
export interface ShortcutOptions extends Omit<BindingOptions, 'layer' | 'target'> {
  /** By default the layer around the component. `null` is the keymap's own bindings. */
  readonly layer?: LayerChoice
  /** Only keys that go to this element, or inside it. Without it, the whole page. */
  readonly target?: Target
}

/** One shortcut of a list, with options of its own. */
export interface ShortcutDefinition<K = ShortcutKeys | Command> extends ShortcutOptions {
  readonly keys: K
  readonly handler: Handler
}

/** Several shortcuts: `{ j: next, k: previous }`, or `[{ keys: 'j', handler: next }]`. */
export type ShortcutList = Readonly<Record<string, Handler>> | readonly ShortcutDefinition[]

// Valid keys give `unknown`, since the compiler cannot intersect two lists of suggestions.
type CheckedDefinition<D> = D extends { readonly keys: infer K }
  ? [K] extends [Checked<K>]
    ? unknown
    : { readonly keys: Checked<K> }
  : unknown

/** The list `L`, with a compile error at each misspelt literal. */
export type CheckedList<L> = L extends readonly unknown[]
  ? L & { readonly [I in keyof L]: CheckedDefinition<L[I]> }
  : CheckedMap<L>

/** A shortcut that a component asks for. */
export interface ShortcutRequest {
  /** The same from one render to the next for the same shortcut. */
  readonly identity: string
  readonly keys: Keys
  /** The keys as JSON, for comparing. Serializing them also makes a framework track each one. */
  readonly keysJson: string
  readonly handler: Handler
  readonly options: ShortcutOptions
}

/** A single shortcut. It stays the same binding, whatever changes. */
export function requestOne(
  keys: unknown,
  handler: unknown,
  options: ShortcutOptions = {},
): ShortcutRequest {
  // A command is unpacked here, and not by `bind`, so that its options beat a provider's defaults,
  // and so that `update` can change a binding from one command to another.
  if (isCommand(keys))
    return requestOne(keys.keys, handler, {
      ...keys.options,
      ...withoutUndefined(options),
      id: keys.id,
    })
  return {
    identity: '',
    // The core would take any other object for a map of handlers.
    keys: (typeof keys === 'string' || Array.isArray(keys) ? keys : [keys]) as Keys,
    keysJson: JSON.stringify(keys),
    handler: handler as Handler,
    options,
  }
}

/**
 * The shortcuts of a list. Each is identified by its `id`, or else its keys, not by its position.
 */
export function requestAll(
  list: unknown,
  shared: ShortcutOptions | undefined,
  read = (definition: ShortcutDefinition): ShortcutDefinition => definition,
): ShortcutRequest[] {
  if (!list || typeof list !== 'object')
    throw new TypeError(`Shortcuts are an array, or an object of handlers by key, not ${list}.`)
  const definitions: readonly ShortcutDefinition[] = Array.isArray(list)
    ? list
    : Object.entries(list).map(([keys, handler]) => ({ keys, handler }))
  const counts = new Map<string, number>()
  return definitions.map((definition) => {
    const { keys, handler, ...own } = read(definition)
    const request = requestOne(keys, handler, { ...shared, ...withoutUndefined(own) })
    const id = isCommand(keys) ? keys.id : own.id
    const name = id === undefined ? request.keysJson : `#${id}`
    const count = (counts.get(name) ?? 0) + 1
    counts.set(name, count)
    return { ...request, identity: `${count} ${name}` }
  })
}
