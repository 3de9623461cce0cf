import { sharePress } from '../../extension/devices'
import { isReplaying } from '../../extension/host'
import { keyOf } from '../../extension/readings'
import type { Binding, BindingOptions, Phases } from '../../index'
import type { Hub } from '../devices/hub'
import type { Action } from './action'
import type { Part } from './action-map'
import type { ActionsOptions } from './actions-api'
import type { Definition } from './read-definition'

/** What it takes to bind the actions of one map. */
export interface Wiring extends ActionsOptions {
  readonly hub: Hub
  readonly prefix: string
  /** Every binding of the map. */
  readonly own: Set<Binding>
  /** Calls `change`, which changes an action's inputs, and notes any edge. */
  apply(action: Action, change: () => void): void
}

/** Whether a device's press is for this map. A key of the keyboard has no origin. */
function isFor({ hub: { origin }, player, element }: Wiring): boolean {
  if (!origin) return true
  if (origin.event) return !element || origin.event.composedPath().includes(element)
  return !player || (origin.player ?? player) === player
}

function phasesOf(wiring: Wiring, action: Action, part: Part): Phases {
  const { keymap, analogs } = wiring.hub
  const { inputs } = action
  return {
    onPress(event, { binding, events }): void {
      // A live pad's keys have the same ids as the recorded ones.
      const analog = isReplaying(keymap) ? undefined : analogs.get(keyOf(keymap, event)?.id ?? '')
      // An on-screen stick also steers an action that has only directions.
      const as = analog?.stick && part !== 'keys' ? 'stick' : part
      wiring.apply(action, () => inputs.push({ part: as, binding, event: events.at(-1), analog }))
      sharePress(keymap, binding, (other) => wiring.own.has(other))
    },
    onRelease(_, { binding, events }): void {
      const at = inputs.findIndex(
        (input) => input.binding === binding && input.event === events.at(-1),
      )
      if (at >= 0) wiring.apply(action, () => inputs.splice(at, 1))
    },
  }
}

/** Gives an action the bindings of a definition, or none. Those that it keeps stay held. */
export function bindAction(wiring: Wiring, action: Action, definition?: Definition): void {
  const { hub, layer, prefix, group, own } = wiring
  const { name, bindings } = action
  action.definition = definition
  for (const [part, binding] of bindings) {
    if (definition?.parts.has(part)) continue
    bindings.delete(part)
    own.delete(binding)
    binding.unbind()
  }
  for (const [part, keys] of definition?.parts ?? []) {
    const description = (definition!.description ?? name) + (part === 'keys' ? '' : ` (${part})`)
    const existing = bindings.get(part)
    if (existing) {
      existing.update({ keys, description })
      continue
    }
    const options: BindingOptions = {
      id: prefix + name + (part === 'keys' ? '' : `.${part}`),
      description,
      ...(group !== undefined && { group }),
      ignoreModifiers: true,
      repeat: false,
      when: () => isFor(wiring),
    }
    const binding = (layer ?? hub.keymap).bind(
      keys as string,
      phasesOf(wiring, action, part),
      options,
    )
    bindings.set(part, binding)
    own.add(binding)
  }
}
