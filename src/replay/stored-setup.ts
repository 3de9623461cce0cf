// A keymap's layers and bindings as plain data: all that decides a key, and no code.
import { groupBy, MASK_LAYER, textsOf, type PluginHost } from '../keymap/plugin-host'
import type { BindingOptions } from '../routing/binding-api'
import { isEnabledBy, type BindingData, type LayerData } from '../routing/bindings'
import { copyJson } from './codec'
import {
  PHASES,
  ROUTING_OPTIONS,
  type BindingsChange,
  type StoredBinding,
  type StoredLayer,
  type StoredOptions,
  type StoredRecording,
  type StoredTarget,
} from './format'

/** What a binding is called in every keymap with the same bindings, such as `dialog: close`. */
export const bindingName = ({ layer, options, defaultShortcuts }: BindingData): string =>
  (layer.handle ? `${layer.handle.name}: ` : '') +
  (options.id ?? textsOf(defaultShortcuts).join(', '))

/** Whether a binding only blocks a key, for the user's settings, or stands in for one that did. */
export const isMask = ({ layer }: BindingData): boolean =>
  !!layer.handle?.name.startsWith(MASK_LAYER)

// JSON has no Infinity, and would write null.
const storeOptions = (options: BindingOptions): StoredOptions =>
  JSON.parse(
    JSON.stringify(
      Object.fromEntries(ROUTING_OPTIONS.map((name) => [name, options[name]])),
      (name, value) => {
        if (name === 'enabled') return isEnabledBy(options) && undefined
        return value === Infinity ? 'Infinity' : value
      },
    ),
  )

export const restoreOptions = (options: StoredOptions = {}): BindingOptions =>
  JSON.parse(JSON.stringify(options, [...ROUTING_OPTIONS, 'delay', 'interval']), (_, value) =>
    value === 'Infinity' ? Infinity : value,
  )

/** Every state that a recording has of a binding, in order. */
export const storedBindingsOf = ({ start, events }: StoredRecording): StoredBinding[] => [
  ...(start.bindings ?? []),
  ...events.flatMap((event) => (event.type === 'bindings' ? event.set : [])),
]

/** Whether some of these states differ in what `read` gives. */
export const differ = <T>(all: readonly T[], read: (one: T) => unknown): boolean =>
  new Set(all.map((one) => JSON.stringify(read(one)))).size > 1

/** Gives the next free number for each new thing, from 1, and the same number for the same thing. */
function numbering(): (thing: object | string) => number {
  const [objects, texts] = [new WeakMap<object, number>(), new Map<string, number>()]
  let count = 0
  return (thing) => {
    if (typeof thing === 'string') return texts.get(thing) ?? (texts.set(thing, ++count), count)
    return objects.get(thing) ?? (objects.set(thing, ++count), count)
  }
}

/** Describes the layers and bindings of one keymap, for one recording. */
export interface SetupLog {
  layer(layer: LayerData): StoredLayer
  binding(binding: BindingData): StoredBinding
  /** The binding's number in the recording. */
  refOf(binding: BindingData): number
  /** How the bindings differ from the last time that this was called, if they do. */
  changes(): BindingsChange | undefined
  /** While a binding is hidden, `changes` does not see it come, change or go. */
  setHidden(binding: BindingData, isHidden: boolean): void
}

interface Identity {
  readonly ref: number
  readonly name: string
  readonly layer: string | undefined
  /** The same number for the same handler. */
  readonly source: number
  code: number
}

/** A binding as it was when it was last described. */
interface Seen extends Pick<BindingData, 'options' | 'shortcuts'> {
  readonly binding: BindingData
  readonly json: string
}

/**
 * Gives each binding a text that is the same when its screen mounts again: its name and its handler,
 * and the names of the others in its layer that came, or went, with it.
 */
function mountKeys(
  together: readonly Identity[],
  numberOf: (text: string) => number,
): [string, Identity][] {
  return [...groupBy(together, ({ layer }) => layer).values()].flatMap((group) => {
    const screen = numberOf(JSON.stringify(group.map(({ name }) => name).sort()))
    return group.map((one): [string, Identity] => [`${screen} ${one.source} ${one.name}`, one])
  })
}

export function createSetupLog({ registry }: PluginHost): SetupLog {
  const [elementNumber, sourceNumber] = [numbering(), numbering()]
  const identities = new WeakMap<BindingData, Identity>()
  /** The `code` of each binding that has gone, by its mount key. */
  const gone = new Map<string, number>()
  const hidden = new WeakSet<BindingData>()
  /** What `changes` last saw of each binding. */
  let known = new Map<Identity, Seen>()
  let version: number | undefined
  let count = 0

  const storeTarget = (target: object | null | undefined): StoredTarget =>
    target && elementNumber(target)

  /**
   * A component that mounts again has new functions with the same source. So have two unrelated
   * handlers from one helper, which is why the source counts only for a binding that has a name.
   */
  function sourceOf({ handler, options: { id, description }, layer }: BindingData): number {
    const isNamed = id ?? description ?? !/^(layer( \d+)?)?$/.test(layer.handle?.name ?? '')
    const callbacks = typeof handler === 'object' ? PHASES.map((one) => handler[one]) : [handler]
    return sourceNumber(isNamed || !handler ? [description, ...callbacks].join() : handler)
  }

  /** A binding whose name changes, as when it has no id and gets other keys, counts as a new one. */
  function identify(binding: BindingData): Identity {
    const [name, layer] = [bindingName(binding), binding.layer.handle?.name]
    if (identities.get(binding)?.name !== name)
      identities.set(binding, { ref: ++count, code: count, name, layer, source: sourceOf(binding) })
    return identities.get(binding)!
  }

  function describe(binding: BindingData): StoredBinding {
    const { layer, handler, options, shortcuts, defaultShortcuts } = binding
    const { ref, name, code } = identify(binding)
    const keys = textsOf(defaultShortcuts)
    const hasUserKeys = shortcuts.some(({ user }) => user) || (!shortcuts[0] && !!keys[0])
    const stored = storeOptions(options)
    return {
      ref,
      name,
      code,
      id: options.id,
      layer: layer.handle?.name,
      keys,
      userKeys:
        hasUserKeys && !binding.spent
          ? shortcuts.map(({ text, user }) => ({
              ...user,
              key: text,
              when: user?.when && true,
              args: copyJson(user?.args),
            }))
          : undefined,
      options: Object.keys(stored)[0] ? stored : undefined,
      target: storeTarget(options.target),
      when: options.when && true,
      phases: typeof handler === 'object' ? PHASES.filter((one) => handler[one]) : undefined,
    }
  }

  /** Gives each binding that has mounted again the `code` that it had before. */
  function inheritCodes(went: Map<Identity, BindingData>, came: Map<Identity, BindingData>): void {
    function byScreen(): void {
      for (const [key, { code }] of mountKeys([...went.keys()], sourceNumber)) gone.set(key, code)
      for (const [key, identity] of mountKeys([...came.keys()], sourceNumber))
        identity.code = gone.get(key) ?? identity.code
    }
    byScreen()
    // React's StrictMode removes a hook's binding and makes it again with the very same handler, just
    // as the effects make theirs. Those are a screen of their own, as they are without StrictMode.
    const earlier = groupBy(went.keys(), ({ name }) => name)
    for (const [identity, { handler }] of came) {
      const same = earlier.get(identity.name)?.find((one) => went.get(one)?.handler === handler)
      if (!same) continue
      identity.code = same.code
      went.delete(same)
      came.delete(identity)
    }
    byScreen()
  }

  function changes(): BindingsChange | undefined {
    if (version === registry.version) return
    version = registry.version
    const present = new Map(
      registry
        .all()
        .filter((binding) => binding.handler && !hidden.has(binding))
        .map((binding) => [identify(binding), binding]),
    )
    const before = known
    known = new Map([...before].filter(([, { binding }]) => hidden.has(binding)))
    const went = [...before.keys()].filter(
      (identity) => !present.has(identity) && !known.has(identity),
    )
    const came = [...present.keys()].filter((identity) => !before.has(identity))
    inheritCodes(
      new Map(went.map((identity) => [identity, before.get(identity)!.binding])),
      new Map(came.map((identity) => [identity, present.get(identity)!])),
    )

    const set: StoredBinding[] = []
    for (const [identity, binding] of present) {
      const { options, shortcuts } = binding
      let last = before.get(identity)
      if (last?.options !== options || last.shortcuts !== shortcuts) {
        const stored = describe(binding)
        const json = JSON.stringify(stored)
        if (json !== last?.json) set.push(stored)
        last = { binding, options, shortcuts, json }
      }
      known.set(identity, last)
    }
    const removed = went.map(({ ref }) => ref)
    return set[0] || removed[0] ? { set, removed } : undefined
  }

  return {
    layer: ({ parent, priority, exclusive, target, activateOn }) => ({
      parent: parent?.handle?.name,
      // JSON has no Infinity.
      priority: priority && Math.max(-Number.MAX_VALUE, Math.min(priority, Number.MAX_VALUE)),
      exclusive: exclusive ? true : undefined,
      target: storeTarget(target),
      activateOn: activateOn || undefined,
    }),
    binding: describe,
    refOf: (binding) => identify(binding).ref,
    changes,
    setHidden: (binding, isHidden) =>
      void (isHidden ? hidden.add(binding) : hidden.delete(binding)),
  }
}
