import type { Binding, BindingOptions, Handler, Keymap, Layer } from '../../index'
import { hostOf, replayHintsOf } from '../../keymap/plugin-host'
import { read, readOptions, unwrap, type Host } from './host'
import { keymapOf, withoutUndefined, type Inherited } from './inherited'
import { createLayerFinder } from './layer-handle'
import { toFlag, type Registration } from './registration'
import { requestAll, requestOne, type ShortcutRequest } from './shortcut-list'
import { createRefWatcher, elementOf, type Target } from './target'

export interface ShortcutInput {
  readonly inherited: Inherited
  readonly requests: readonly ShortcutRequest[]
}

interface Plan extends Omit<ShortcutRequest, 'options'> {
  readonly owner: Keymap | Layer
  readonly ref: Target
  readonly options: BindingOptions
}

interface Bound extends Plan {
  readonly binding: Binding
}

function bindOrUpdate(plan: Plan, before: Bound | undefined): Binding {
  const { owner, keys, keysJson, handler, options } = plan
  if (!before) return owner.bind(keys as string, handler, options)
  const dropped = Object.keys(before.options).map((name) => [name, undefined])
  before.binding.update({
    ...Object.fromEntries(dropped),
    ...options,
    handler,
    // Unchanged keys are not sent, or a render would restore the keys that another binding has
    // taken with `onConflict: 'replace'`.
    keys: keysJson === before.keysJson ? undefined : keys,
  })
  return before.binding
}

/** Keeps a component's bindings, and changes them in place. */
export function createShortcutRegistration(): Registration<ShortcutInput> {
  const bound = new Map<string, Bound>()
  const layers = createLayerFinder(() => input && sync(input))
  const refs = createRefWatcher(checkRefs)
  let input: ShortcutInput | undefined
  let keymap: Keymap | undefined

  function plan({ inherited, requests }: ShortcutInput, keymap: Keymap): Map<string, Plan> {
    const plans = new Map<string, Plan>()
    layers.reset()
    for (const each of requests) {
      const {
        layer: choice,
        target: ref,
        ...own
      } = { ...inherited.defaults, ...withoutUndefined(each.options) }
      const layer = layers.find(choice, inherited.layer, keymap)
      if (layer === undefined) {
        // The layer does not exist yet. Parse the keys now, so that bad ones throw in this
        // component and not later in the layer's.
        keymap.isHeld(each.keys)
        continue
      }
      refs.watch(ref, keymap)
      const options = { ...own, enabled: toFlag('enabled', own.enabled), target: elementOf(ref) }
      plans.set(each.identity, { ...each, owner: layer ?? keymap, ref, options })
    }
    return plans
  }

  function keepOnly(plans?: ReadonlyMap<string, Plan>): void {
    for (const [identity, { owner, binding }] of bound)
      if (plans?.get(identity)?.owner !== owner) {
        bound.delete(identity)
        binding.unbind()
      }
  }

  /** Clears the keys that move from one entry to another, so that a swap reports no conflict. */
  function clearSwappedKeys(plans: ReadonlyMap<string, Plan>): void {
    const wanted = new Set([...plans.values()].map(({ keysJson }) => keysJson))
    for (const [identity, before] of bound)
      if (before.keysJson !== plans.get(identity)?.keysJson && wanted.has(before.keysJson)) {
        bound.set(identity, { ...before, keysJson: '[]' })
        before.binding.update({ keys: [] })
      }
  }

  function apply(next: ShortcutInput): void {
    keymap = keymapOf(next.inherited.keymap)
    const plans = plan(next, keymap)
    replayHintsOf(hostOf(keymap)).hasFramework = true
    hostOf(keymap).effects.batch(() => {
      keepOnly(plans)
      clearSwappedKeys(plans)
      for (const [identity, each] of plans) {
        // Changing a held binding calls its `onRelease`, which may unmount or render the component.
        if (input !== next) return
        const binding = bindOrUpdate(each, bound.get(identity))
        if (input === next) bound.set(identity, { ...each, binding })
      }
    })
  }

  function sync(next: ShortcutInput): void {
    input = next
    try {
      apply(next)
    } catch (error) {
      // Drop the input. A retry when a layer or an element appears would throw in another
      // component.
      if (input === next) input = undefined
      throw error
    }
  }

  function checkRefs(): void {
    const moved = [...bound.values()].some(({ ref, options }) => elementOf(ref) !== options.target)
    if (input && moved) sync(input)
  }

  return {
    sync,
    release(): void {
      refs.stop()
      input = undefined
      layers.reset()
      if (keymap) hostOf(keymap).effects.batch(keepOnly)
    },
  }
}

const PHASES = ['onPress', 'onRepeat', 'onTap', 'onHold', 'onRelease'] as const

function wrapHandler({ wrap }: Host, handler: Handler): Handler {
  if (typeof handler === 'function') return wrap ? wrap(handler) : handler
  // An invalid handler is passed on unchanged, so that the core reports it.
  if (!wrap || !handler || typeof handler !== 'object') return handler
  const phases = { ...handler }
  for (const phase of PHASES) {
    const call = handler[phase]
    if (typeof call !== 'function') continue
    // A method of a class keeps its instance, whatever `this` the host gives to other handlers.
    phases[phase] = wrap(Object.hasOwn(handler, phase) ? call : call.bind(handler)).bind(handler)
  }
  return phases
}

function register(host: Host, getRequests: () => readonly ShortcutRequest[]): void {
  host.register(
    () => ({
      inherited: host.inherited(),
      requests: getRequests().map((each) => ({
        ...each,
        handler: wrapHandler(host, each.handler),
      })),
    }),
    createShortcutRegistration(),
  )
}

/** Binds one shortcut for as long as the host is mounted. */
export function bindShortcut(host: Host, keys: unknown, handler: unknown, options: unknown): void {
  bindShortcutFrom(host, () => [keys, handler, options])
}

/** Like `bindShortcut`, for a framework in which the handler argument itself can change. */
export function bindShortcutFrom(
  host: Host,
  args: () => [keys: unknown, handler: unknown, options: unknown],
): void {
  register(host, () => {
    const [keys, handler, options] = args()
    return [requestOne(read(host, keys), unwrap(host, handler), readOptions(host, options))]
  })
}

/** Binds a changing list of shortcuts for as long as the host is mounted. */
export function bindShortcuts(host: Host, list: unknown, options: unknown): void {
  register(host, () =>
    requestAll(read(host, list), readOptions(host, options), (each) => readOptions(host, each)),
  )
}
