import { isEnabled, isPlain, type Entry, type Rule } from './rule'
import { anchorOf, isActive, isOnPath, orderOn, type Scope } from './scope'
import type { Stroke } from './stroke'
import type { Node } from './trie'

/** All that routing depends on, besides the keys. */
export interface World {
  readonly root: Node
  /** The exclusive layers that are switched on. */
  readonly exclusives: Set<Scope>
  characterKeys: boolean
  now(): number
  /** Asks a binding's `when`. A `quiet` question is for display, and leaves no trace. */
  ask(entry: Entry, event: KeyboardEvent, quiet?: boolean): boolean
}

/** Why a binding is not there for a key. */
export type Absence = 'disabled' | 'inactive' | 'elsewhere' | 'hidden' | 'field' | 'character-keys'

/** Why a binding is not there for a key that took `path`. With no path, it could be anywhere. */
export function absenceOn(world: World, rule: Rule, path?: readonly object[]): Absence | undefined {
  const { scope, options } = rule
  if (!isEnabled(rule)) return 'disabled'
  if (!isActive(scope)) return 'inactive'
  if (
    path &&
    (!isOnPath(scope, path) || (options.target !== undefined && !path.includes(options.target!)))
  )
    return 'elsewhere'
  if (
    world.exclusives.size &&
    !options.global &&
    orderOn(path ?? [], world.exclusives).hiderOf(scope)
  )
    return 'hidden'
}

/** Why a shortcut is not there for these keys, one for each step, leaving `when` aside. */
export function absence(
  world: World,
  entry: Entry,
  strokes: readonly Stroke[],
): Absence | undefined {
  const { rule } = entry
  for (const { place } of strokes) {
    const reason = absenceOn(world, rule, place.path)
    if (reason) return reason
  }
  const { inInputs } = rule.options
  const { text, kept, owners, path } = strokes[0]!.place
  const owns = (target: unknown): boolean => path.slice(0, owners).includes(target!)
  if (inInputs === false ? text || kept : kept && inInputs !== true)
    if (inInputs === false || !(owns(rule.options.target) || owns(anchorOf(rule.scope)?.target)))
      return 'field'
  if (isSwitchedOff(world, entry) && strokes.every(({ key }) => key.printable))
    return 'character-keys'
}

/** Whether the switch for character-key shortcuts has turned this one off. */
export const isSwitchedOff = (world: World, entry: Entry): boolean =>
  !world.characterKeys &&
  !entry.rule.options.target &&
  !anchorOf(entry.rule.scope) &&
  isPlain(entry)
