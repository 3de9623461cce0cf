// What a keymap shows of its state: `getSnapshot` and `subscribe`.
import { stepText } from '../parser/step'
import type { Binding, Layer } from '../routing/binding-api'
import { byRecency } from '../routing/bindings'
import { candidatesAt, isPartial, type Cursor } from '../routing/cursor'
import { layerOrder } from '../routing/layer-order'
import { isStillWaiting, type Resolution } from '../routing/resolve'
import type { Core } from './core'
import type { Keymap, KeymapSnapshot, NextStep, Pending } from './keymap-api'
import { memo, observable } from './observable'

function describePending({ registry, environment }: Core, { longer }: Resolution): Pending {
  const { cursor } = longer[0]!
  // A step may be spelled in several ways. The newest binding's spelling is shown.
  const { shortcut } = longer
    .filter((candidate) => candidate.cursor === cursor)
    .sort(({ shortcut: a }, { shortcut: b }) => byRecency(a, b) || (a.text < b.text ? -1 : 1))[0]!
  const steps: string[] = []
  for (let at: Cursor | undefined = cursor; at; at = at.from) {
    const { mods, keys } = shortcut.steps[at.node.depth]!
    const shown = isPartial(at) ? at.names : keys[0] === 'Any' ? [at.keystroke.key.name] : keys
    steps.unshift(stepText({ mods, keys: shown }))
  }

  const time = environment.now()
  const nextSteps = (at: Cursor): NextStep[] =>
    candidatesAt(at).flatMap((candidate) => {
      const { steps: all, text, binding } = candidate.shortcut
      const step = all[at.node.depth + +!isPartial(at)]
      const then = { ...environment.quiet, now: (): number => time }
      if (!step || !isStillWaiting(registry, then, candidate)) return []
      const keys = isPartial(at) ? step.keys.filter((key) => !at.names.includes(key)) : step.keys
      const { description } = binding.options
      return {
        step: stepText({ ...step, keys }),
        shortcut: text,
        description,
        binding: binding.handle,
      }
    })
  let next: NextStep[] | undefined
  return {
    steps,
    // Hundreds of bindings may share a prefix, so they are listed only when somebody looks.
    get next(): NextStep[] {
      return (next ??= [...new Set(longer.map((candidate) => candidate.cursor))].flatMap(nextSteps))
    },
  }
}

export function createStore(core: Core): Pick<Keymap, 'getSnapshot' | 'subscribe'> {
  const { registry, environment, heldKeys, dispatcher, effects, keyboard } = core
  const [names, codes, sequence, bindings, layers, whole] = [
    memo(),
    memo(),
    memo(),
    memo(),
    memo(),
    memo(),
  ] as const

  function getSnapshot(): KeymapSnapshot {
    const { version } = registry
    const { context, platform, overrides } = environment
    const { pending, paused } = dispatcher.state
    const held = heldKeys.shown().map(({ key }) => key)
    const heldNames = [...new Set(held.map(({ name }) => name))]
    const heldCodes = held.map(({ code }) => code).filter(Boolean)
    const state = {
      heldKeys: names(heldNames, () => heldNames),
      heldCodes: codes(heldCodes, () => heldCodes),
      capsLock: keyboard.capsLock,
      pending:
        pending && !pending.keystroke.secret
          ? sequence([pending, version, context], () => describePending(core, pending))
          : (overrides.map((override) => override.pending?.()).find(Boolean) ?? null),
      paused,
      platform,
      context,
      layout: keyboard.layout.map,
    }
    return whole([version, ...Object.values(state)], () => ({
      ...state,
      get bindings(): Binding[] {
        return bindings([registry.version, environment.context], () =>
          registry.all().map(({ handle }) => handle),
        )
      },
      get layers(): Layer[] {
        return layers([registry.version], () =>
          [...registry.layers.byName.values()]
            .sort(layerOrder(registry.exclusiveLayers).compare)
            .map(({ handle }) => handle!),
        )
      },
    }))
  }

  const { subscribe, notify } = observable(effects, getSnapshot)
  effects.afterEachBatch(notify)
  return { getSnapshot, subscribe }
}
