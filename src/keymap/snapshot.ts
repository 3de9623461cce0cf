import { stepText } from '../parser/step'
import { everyLonger, type Attempt } from '../routing/attempt'
import { isPartial, type Cursor } from '../routing/cursor'
import { byRecency } from '../routing/rule'
import { orderOn } from '../routing/scope'
import type { Binding } from './binding-api'
import { stateOf, type BindingRecord, type Core } from './core'
import type { Keymap, KeymapSnapshot, NextStep, Pending } from './keymap-api'
import type { Layer } from './layer-api'
import { memo, observable } from './observable'
import { allRecords } from './registry'

function describe(core: Core, attempt: Attempt): Pending {
  const now = core.now()
  const { cursor } = attempt.longer[0]!
  // A step may be spelled in several ways, and the order of `longer` depends on earlier presses.
  const { entry } = attempt.longer
    .filter((candidate) => candidate.cursor === cursor)
    .sort(({ entry: a }, { entry: b }) => byRecency(a, b) || (a.text < b.text ? -1 : 1))[0]!
  const steps: string[] = []
  for (let at: Cursor | undefined = cursor; at; at = at.from) {
    const { mods, keys } = entry.steps[at.node.depth]!
    steps.unshift(
      stepText({
        mods,
        keys: isPartial(at) ? at.names : keys[0] === 'Any' ? [at.stroke.key.name] : keys,
      }),
    )
  }
  let next: NextStep[] | undefined
  return {
    steps,
    // Hundreds of bindings may share a prefix, so they are listed only for those who look.
    get next(): NextStep[] {
      return (next ??= everyLonger(core, attempt, now).map(({ entry, cursor }) => {
        const { handle } = entry.rule as BindingRecord
        const { mods, keys } = entry.steps[cursor.node.depth + +!isPartial(cursor)]!
        const left = isPartial(cursor) ? keys.filter((key) => !cursor.names.includes(key)) : keys
        return {
          step: stepText({ mods, keys: left }),
          shortcut: entry.text,
          description: handle.description,
          binding: handle,
        }
      }))
    },
  }
}

/** The parts of a keymap that show its state. */
export function createStore(core: Core): Pick<Keymap, 'getSnapshot' | 'subscribe'> {
  const [names, codes, sequence, records, stack, whole] = [
    memo(),
    memo(),
    memo(),
    memo(),
    memo(),
    memo(),
  ] as const

  function getSnapshot(): KeymapSnapshot {
    const { version, context, keyboard } = core
    const { pending: attempt, paused } = stateOf(core)
    const held = [...core.held.values()].map(({ key }) => key)
    const heldKeys = [...new Set(held.map(({ name }) => name))]
    const heldCodes = held.map(({ code }) => code).filter(Boolean)
    const state = {
      heldKeys: names(heldKeys, () => heldKeys),
      heldCodes: codes(heldCodes, () => heldCodes),
      capsLock: keyboard.capsLock,
      pending: attempt
        ? sequence([attempt, version, context], () => describe(core, attempt))
        : ([...core.hints].map((hint) => hint()).find(Boolean) ?? null),
      paused,
      platform: keyboard.platform,
      context,
      layout: keyboard.layout.map,
    }
    return whole([version, ...Object.values(state)], () => ({
      ...state,
      get bindings(): Binding[] {
        return records([core.version, core.context], () =>
          allRecords(core).map(({ handle }) => handle),
        )
      },
      get layers(): Layer[] {
        return stack([core.version], () =>
          [...core.layers.values()]
            .sort(orderOn([], core.exclusives).compare)
            .map(({ handle }) => handle!),
        )
      },
    }))
  }

  const { subscribe, notify } = observable(core, getSnapshot)
  core.notify = notify
  return { getSnapshot, subscribe }
}
