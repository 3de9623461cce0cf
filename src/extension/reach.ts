import type { Binding } from '../keymap/binding-api'
import { coreOf } from '../keymap/core'
import type { Keymap } from '../keymap/keymap-api'
import type { Layer } from '../keymap/layer-api'
import { allRecords } from '../keymap/registry'
import { standIn } from '../platform/key-event'
import { absenceOn, isSwitchedOff } from '../routing/absence'
import { anchorOf, type Scope } from '../routing/scope'

/** Where a binding can fire, whichever layers are active now. */
export interface Reach {
  readonly binding: Binding
  /** The nearest exclusive layer that it is in. */
  readonly wall: object | undefined
  readonly target: object | null | undefined
  readonly global: boolean
  readonly conditional: boolean
}

const wallOf = (scope: Scope | undefined): Scope | undefined =>
  !scope || scope.exclusive ? scope : wallOf(scope.parent)

/** The reach of every binding, oldest first. */
export const reachesOf = (keymap: Keymap): Reach[] =>
  allRecords(coreOf(keymap)).map(({ handle, scope, options }) => ({
    binding: handle,
    wall: wallOf(scope),
    target: options.target ?? anchorOf(scope)?.target,
    global: !!options.global,
    conditional: !!options.when,
  }))

/** The keys of each binding that could fire now, if `cover` were not hiding them. */
export function liveKeysBehind(keymap: Keymap, cover: Layer | undefined): Map<Binding, string[]> {
  const core = coreOf(keymap)
  const lifted = cover && core.layers.get(cover.name)
  const exclusives = new Set([...core.exclusives].filter((wall) => wall !== lifted))
  const world = { ...core, exclusives }
  const event = standIn({})
  return new Map(
    allRecords(core)
      .filter((record) => !record.spent && !absenceOn(world, record))
      .map(({ handle, entries }) => [
        handle,
        entries
          .filter((entry) => !isSwitchedOff(core, entry) && core.ask(entry, event, true))
          .map(({ text }) => text),
      ]),
  )
}
