import { groupBy } from '../../extension/group-by'
import type { Reach } from '../../extension/reach'
import { formatShortcut, type Binding, type Platform } from '../../index'
import type { CommandKey, CommandSettings } from '../../settings/index'
import { ifReadable } from '../shared/voice'

/** Another binding's key that is in the way. */
export interface Rival {
  readonly binding: Binding
  readonly key: string
  /** Otherwise one of the two is the start of the other. */
  readonly same: boolean
  /** Undefined for a binding that users cannot change. */
  readonly command: CommandSettings | undefined
}

/** Finds keys by what is pressed, however they are spelled. Make a new one when bindings change. */
export interface KeyIndex {
  /** Equal for shortcuts that the same keys fire. Empty for text that is no shortcut. */
  pressed(key: string): string
  /** Whether a binding of the command has no target, so the character-key switch applies to it. */
  isPageWide(id: string): boolean
  /** What would compete with a command if it had this key. */
  rivals(id: string, key: string): Rival[]
  /** The rivals of a key that are worth a warning. Apps share their own keys on purpose. */
  clashes(command: CommandSettings, key: CommandKey): Rival[]
}

interface Use extends Reach {
  readonly key: string
}

const startsOf = (pressed: string): string[] =>
  [...pressed.matchAll(/ /g)].map(({ index }) => pressed.slice(0, index))

const isInside = (a: object, b: object): boolean => a === b || !!(b as Node).contains?.(a as Node)

const canMeet = (a: Reach, b: Reach): boolean =>
  (!a.target ||
    !b.target ||
    [a.target, b.target].some((target) => !('nodeType' in target)) ||
    isInside(a.target, b.target) ||
    isInside(b.target, a.target)) &&
  (a.wall === b.wall || a.global || b.global || (a.binding.live && b.binding.live))

export const isUsers = ({ defaultKeys }: CommandSettings, key: string): boolean =>
  !defaultKeys.includes(key)

export function createKeyIndex(
  reaches: readonly Reach[],
  commands: readonly CommandSettings[],
  platform: Platform,
  layout: ReadonlyMap<string, string>,
): KeyIndex {
  const known = new Map<string, string>()
  const commandOf = new Map(commands.map((command) => [command.id as string | undefined, command]))

  function pressed(key: string): string {
    if (!known.has(key)) {
      // This style names a position by what it types, so `[KeyS]` meets `s`.
      const steps = ifReadable(
        () => formatShortcut(key, { platform, layout, style: 'aria', tokens: true })[0],
      )
      known.set(
        key,
        steps
          ?.map((step) =>
            step
              .map(({ label }) => label)
              .sort()
              .join('+'),
          )
          .join(' ') ?? '',
      )
    }
    return known.get(key)!
  }

  const own = groupBy(reaches, ({ binding }) => binding.id)
  const uses = reaches
    // A nameless binding under a condition, as a mask is, gives a user nothing to act on.
    .filter(({ binding, conditional }) => binding.id ?? binding.description ?? !conditional)
    .flatMap((reach) => reach.binding.keys.map((key): Use => ({ ...reach, key })))
  const whole = groupBy(uses, ({ key }) => pressed(key))
  const longer = groupBy(
    uses.flatMap((use) => startsOf(pressed(use.key)).map((start) => ({ start, use }))),
    ({ start }) => start,
  )

  function find(id: string, key: string, counts: (mine: Reach, theirs: Use) => boolean): Rival[] {
    const keys = pressed(key)
    return [
      ...[keys, ...startsOf(keys)].flatMap((start) => whole.get(start) ?? []),
      ...(longer.get(keys) ?? []).map(({ use }) => use),
    ]
      .filter(
        (use) =>
          use.binding.id !== id &&
          own.get(id)?.some((mine) => counts(mine, use) && canMeet(mine, use)),
      )
      .map(({ binding, key }) => ({
        binding,
        key,
        same: pressed(key) === keys,
        command: commandOf.get(binding.id),
      }))
  }

  const clashes = (command: CommandSettings, { key, when }: CommandKey): Rival[] =>
    find(command.id, key, (mine, theirs) => {
      const other = commandOf.get(theirs.binding.id)
      const clauses = other?.keys.filter((each) => each.key === theirs.key).map((each) => each.when)
      if (!command.enabled || !(clauses ?? [undefined]).includes(when)) return false
      if (isUsers(command, key) || (other && isUsers(other, theirs.key))) return true
      return (
        !mine.conditional &&
        !theirs.conditional &&
        mine.target === theirs.target &&
        mine.binding.layer === theirs.binding.layer &&
        pressed(key) === pressed(theirs.key)
      )
    })

  const isPageWide = (id: string): boolean => !!own.get(id)?.some(({ target }) => !target)

  return { pressed, clashes, isPageWide, rivals: (id, key) => find(id, key, () => true) }
}
