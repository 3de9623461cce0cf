import { batched } from '../../extension/host'
import type { Binding, BindingOptions, Keymap, Layer } from '../../index'
import { createLayerFinder } from './layer-handle'
import { given, keymapOf, type Scope } from './scope'
import type { Wanted } from './shortcut-list'
import type { Slot } from './slot'
import { switchOf } from './switch-of'
import { elementOf, isRef, watchRefs, type Target } from './target'

export interface ShortcutInput {
  readonly scope: Scope
  readonly wanted: readonly Wanted[]
}

interface Plan extends Omit<Wanted, 'options'> {
  readonly owner: Keymap | Layer
  readonly ref: Target
  readonly options: BindingOptions
}

interface Bound extends Plan {
  readonly binding: Binding
}

function bindOrUpdate(plan: Plan, before: Bound | undefined): Binding {
  const { owner, keys, spelling, handler, options } = plan
  if (!before) return owner.bind(keys as string, handler, options)
  const dropped = Object.keys(before.options).map((name) => [name, undefined])
  before.binding.update({
    ...Object.fromEntries(dropped),
    ...options,
    handler,
    // Unchanged keys stay out, or a render would take back those that a "replace" took away.
    keys: spelling === before.spelling ? undefined : keys,
  })
  return before.binding
}

/** Keeps a component's bindings, and changes them in place. */
export function createShortcutSlot(): Slot<ShortcutInput> {
  const bound = new Map<string, Bound>()
  const layers = createLayerFinder(() => input && sync(input))
  let input: ShortcutInput | undefined
  let keymap: Keymap | undefined
  let unwatch: (() => void) | undefined

  function plan({ scope, wanted }: ShortcutInput, keymap: Keymap): Map<string, Plan> {
    const plans = new Map<string, Plan>()
    layers.forget()
    for (const each of wanted) {
      const { layer: choice, target: ref, ...own } = { ...scope.defaults, ...given(each.options) }
      const layer = layers.find(choice, scope.layer, keymap)
      if (layer === undefined) {
        // This has the keys read, so that bad ones throw in their own component, not in the layer's.
        keymap.isHeld(each.keys)
        continue
      }
      if (isRef(ref)) unwatch ??= watchRefs(checkRefs)
      const options = { ...own, enabled: switchOf('enabled', own.enabled), target: elementOf(ref) }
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

  /** Takes from each entry the keys that it hands to another, so that trading them is no conflict. */
  function giveUpKeys(plans: ReadonlyMap<string, Plan>): void {
    const wanted = new Set([...plans.values()].map(({ spelling }) => spelling))
    for (const [identity, before] of bound)
      if (before.spelling !== plans.get(identity)?.spelling && wanted.has(before.spelling)) {
        bound.set(identity, { ...before, spelling: '[]' })
        before.binding.update({ keys: [] })
      }
  }

  function apply(next: ShortcutInput): void {
    keymap = keymapOf(next.scope.keymap)
    const plans = plan(next, keymap)
    batched(keymap, () => {
      keepOnly(plans)
      giveUpKeys(plans)
      for (const [identity, each] of plans) {
        // An `onRelease` that a change called may have unmounted the component, or rendered it anew.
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
      // It is not tried again when a layer or an element comes, where it would fail in another's name.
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
      unwatch?.()
      input = unwatch = undefined
      layers.forget()
      if (keymap) batched(keymap, keepOnly)
    },
  }
}
