import type { Binding, BindingOptions, Phases } from '../../index'
import { hostOf } from '../../keymap/plugin-host'
import type { DeviceState } from '../devices/device-state'
import { sharePress } from '../devices/keymap-input'
import type { Part } from './action-map'
import type { Action } from './action-state'
import type { ActionsOptions } from './actions-api'
import type { Definition } from './read-definition'

/** What `bindAction` needs of the map that an action is in. */
export interface BindContext extends ActionsOptions {
  readonly devices: DeviceState
  readonly prefix: string
  /** Every binding of the map. */
  readonly own: Set<Binding>
  /** Calls `change`, which changes an action's inputs, and notes any edge. */
  apply(action: Action, change: () => void): void
}

/**
 * Whether a device's press is for this map. A press on the keyboard has no `source`, and is for
 * every map.
 */
function isFor({ devices: { source }, player, element }: BindContext): boolean {
  if (!source) return true
  if (source.event) return !element || source.event.composedPath().includes(element)
  return !player || (source.player ?? player) === player
}

function phasesOf(context: BindContext, action: Action, part: Part): Phases {
  const { keymap, analogs } = context.devices
  const { inputs } = action
  return {
    onPress(event, { binding, events }): void {
      // In a replay, a real gamepad's keys have the same ids as the recorded ones, so its levels
      // are not used.
      const analog = hostOf(keymap).dispatcher.isIn('replaying')
        ? undefined
        : analogs.get(hostOf(keymap).keyOf(event)?.id ?? '')
      // An on-screen stick also steers an action that has only directions.
      const as = analog?.stick && part !== 'keys' ? 'stick' : part
      context.apply(action, () => inputs.push({ part: as, binding, event: events.at(-1), analog }))
      sharePress(keymap, binding, (other) => context.own.has(other))
    },
    onRelease(_, { binding, events }): void {
      const at = inputs.findIndex(
        (input) => input.binding === binding && input.event === events.at(-1),
      )
      if (at >= 0) context.apply(action, () => inputs.splice(at, 1))
    },
  }
}

/**
 * Creates, updates or removes an action's bindings to match `definition`. A binding that is kept
 * stays held.
 */
export function bindAction(context: BindContext, action: Action, definition?: Definition): void {
  const { devices, layer, prefix, group, own } = context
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
      when: () => isFor(context),
    }
    const binding = (layer ?? devices.keymap).bind(
      keys as string,
      phasesOf(context, action, part),
      options,
    )
    bindings.set(part, binding)
    own.add(binding)
  }
}
