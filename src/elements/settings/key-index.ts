import { formatShortcut, type Binding, type Platform } from '../../index'
import {
  groupBy,
  isWindow,
  member,
  nearestExclusive,
  targetOf,
  type BindingData,
} from '../../keymap/plugin-host'
import type { CommandKey, CommandSettings } from '../../settings/index'
import { ifReadable } from '../shared/localizer'

/** A key of another binding that conflicts with the key in question. */
export interface KeyConflict {
  readonly binding: Binding
  readonly key: string
  /** True for the same keys. False if one shortcut is a prefix of the other. */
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
  /** Whether the command lasts while its key is held, as a game's action or push-to-talk does. */
  isHeldAction(id: string): boolean
  /** The conflicts that a command would have if it were given this key. */
  conflicts(id: string, key: string): KeyConflict[]
  /** The conflicts to warn of. Default keys that an app shares between layers are left out. */
  warnedConflicts(command: CommandSettings, key: CommandKey): KeyConflict[]
}

/** Where a binding can fire, whichever layers are active now. */
interface Reach {
  readonly binding: Binding
  /** The nearest exclusive layer that it is in. */
  readonly exclusiveLayer: object | undefined
  readonly target: object | null | undefined
  readonly global: boolean
  readonly conditional: boolean
  /** Whether its handler cares how long the key is down. */
  readonly held: boolean
}

interface BoundKey extends Reach {
  readonly key: string
}

function reachOf(binding: BindingData): Reach {
  const { handle, layer, options, handler } = binding
  const hasHoldPhase = typeof handler === 'object' && !!(handler.onRelease ?? handler.onHold)
  return {
    binding: handle,
    exclusiveLayer: nearestExclusive(layer),
    target: targetOf(binding),
    global: !!options.global,
    conditional: !!options.when,
    // A declared command may have no handler yet, but a lone modifier among its defaults tells.
    held:
      hasHoldPhase || binding.defaultShortcuts.some(({ steps }) => !steps[1] && !steps[0]!.keys[0]),
  }
}

const prefixesOf = (pressed: string): string[] =>
  [...pressed.matchAll(/ /g)].map(({ index }) => pressed.slice(0, index))

const isInside = (a: object, b: object): boolean =>
  a === b || member(b as Node, 'contains')(a as Node)

const canBothFire = (a: Reach, b: Reach): boolean =>
  (!a.target ||
    !b.target ||
    [a.target, b.target].some(
      (target) => isWindow(target) || !member(target as Node, 'nodeType'),
    ) ||
    isInside(a.target, b.target) ||
    isInside(b.target, a.target)) &&
  (a.exclusiveLayer === b.exclusiveLayer ||
    a.global ||
    b.global ||
    (a.binding.live && b.binding.live))

export const isLoneModifier = (key: string): boolean => /^(Mod|Control|Alt|Shift|Meta)$/.test(key)

export const isCustomKey = ({ defaultKeys }: CommandSettings, key: string): boolean =>
  !defaultKeys.includes(key)

export function createKeyIndex(
  bindings: readonly BindingData[],
  commands: readonly CommandSettings[],
  platform: Platform,
  layout: ReadonlyMap<string, string>,
): KeyIndex {
  const reaches = bindings.map(reachOf)
  const known = new Map<string, string>()
  const commandOf = new Map(commands.map((command) => [command.id as string | undefined, command]))

  function pressed(key: string): string {
    if (!known.has(key)) {
      // The `aria` style names a position by what it types, so `[KeyS]` equals `s`.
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
  const boundKeys = reaches
    // A conditional binding without a name, such as a mask, would make a warning nobody can act on.
    .filter(({ binding, conditional }) => binding.id ?? binding.description ?? !conditional)
    .flatMap((reach) => reach.binding.keys.map((key): BoundKey => ({ ...reach, key })))
  const whole = groupBy(boundKeys, ({ key }) => pressed(key))
  const longer = groupBy(
    boundKeys.flatMap((bound) => prefixesOf(pressed(bound.key)).map((start) => ({ start, bound }))),
    ({ start }) => start,
  )

  function find(
    id: string,
    key: string,
    counts: (mine: Reach, theirs: BoundKey) => boolean,
  ): KeyConflict[] {
    const keys = pressed(key)
    return [
      ...[keys, ...prefixesOf(keys)].flatMap((start) => whole.get(start) ?? []),
      ...(longer.get(keys) ?? []).map(({ bound }) => bound),
    ]
      .filter(
        (bound) =>
          bound.binding.id !== id &&
          own.get(id)?.some((mine) => counts(mine, bound) && canBothFire(mine, bound)),
      )
      .map(({ binding, key }) => ({
        binding,
        key,
        same: pressed(key) === keys,
        command: commandOf.get(binding.id),
      }))
  }

  const warnedConflicts = (command: CommandSettings, { key, when }: CommandKey): KeyConflict[] =>
    find(command.id, key, (mine, theirs) => {
      const other = commandOf.get(theirs.binding.id)
      const clauses = other?.keys.filter((each) => each.key === theirs.key).map((each) => each.when)
      if (!command.enabled || !(clauses ?? [undefined]).includes(when)) return false
      if (isCustomKey(command, key) || (other && isCustomKey(other, theirs.key))) return true
      return (
        !mine.conditional &&
        !theirs.conditional &&
        mine.target === theirs.target &&
        mine.binding.layer === theirs.binding.layer &&
        pressed(key) === pressed(theirs.key)
      )
    })

  const isHeldAction = (id: string): boolean => !!own.get(id)?.some(({ held }) => held)

  const isPageWide = (id: string): boolean => !!own.get(id)?.some(({ target }) => !target)

  return {
    pressed,
    warnedConflicts,
    isPageWide,
    isHeldAction,
    conflicts: (id, key) => find(id, key, () => true),
  }
}
