import type { Binding, BindingOptions, Phases } from '../../keymap/binding-api'
import { coreOf, type BindingRecord, type Core } from '../../keymap/core'
import type { Keymap } from '../../keymap/keymap-api'
import { allRecords } from '../../keymap/registry'
import { absenceOn, type Absence } from '../../routing/absence'

/** A binding as it stands. Unlike `binding.live`, this asks no `when`. */
export interface Standing {
  readonly binding: Binding
  readonly absence: Absence | undefined
  readonly options: BindingOptions
  /** Undefined for a plain function. */
  readonly phases: readonly (keyof Phases)[] | undefined
}

const PHASES = ['onPress', 'onRepeat', 'onHold', 'onTap', 'onRelease'] as const

export function standingOf(core: Core, record: BindingRecord): Standing {
  const { handle, options, handler } = record
  return {
    binding: handle,
    absence: absenceOn(core, record),
    options,
    phases: typeof handler === 'function' ? undefined : PHASES.filter((phase) => handler[phase]),
  }
}

/** Every binding, oldest first. */
export function survey(keymap: Keymap): Standing[] {
  const core = coreOf(keymap)
  return allRecords(core).map((record) => standingOf(core, record))
}
