// A press lasts from the moment that a binding wins until its release.
import { whyBlocked, type EnvironmentView, type RegistryView } from './blocked'
import type { Shortcut } from './bindings'
import { acceptsModifiers, keystrokesOf, type Cursor } from './cursor'
import type { HeldKey, Keystroke, ModifierState, Release } from './keystroke'
import type { Resolution } from './resolve'

export interface Press {
  /** Tells the timers of two presses of one binding apart. */
  readonly serial: number
  readonly shortcut: Shortcut
  /** The key that completed the shortcut. */
  readonly keystroke: Keystroke
  /** The press lasts while these keys and these modifiers are all down. */
  readonly members: readonly HeldKey[]
  readonly mods: number
  /** How the keys led to the shortcut. Both are undefined for a command that `run` calls. */
  readonly cursor: Cursor | undefined
  readonly resolution: Resolution | undefined
  readonly args: unknown
  /** Its handler has passed it on. */
  passed?: boolean
}

let serial = 0

/** The press that the first winner of a resolution gets. */
export function pressOf(resolution: Resolution): Press {
  const { shortcut, cursor } = resolution.winners[0]!
  const { keystroke, members, node } = cursor
  const mods = node.mods & keystroke.key.mods
  const args = shortcut.user?.args
  return { serial: ++serial, shortcut, keystroke, members, mods, cursor, resolution, args }
}

/** The press that `run` gives a command. Its keystroke is up from the start. */
export const instantPress = (shortcut: Shortcut, keystroke: Keystroke, args: unknown): Press => ({
  serial: ++serial,
  shortcut,
  keystroke,
  members: [keystroke],
  mods: 0,
  cursor: undefined,
  resolution: undefined,
  args,
})

/** Every keydown of a press: one for each earlier step, and each key of the last one. */
export const keysOf = ({ cursor, members }: Press): HeldKey[] => [
  ...keystrokesOf(cursor?.from),
  ...members,
]

/** How a press has ended, if one of its keys or modifiers is up. */
export const keyUpOf = (press: Press, { mods, modifierUp }: ModifierState): Release | undefined =>
  press.members.find(({ up }) => up)?.up ?? (press.mods & ~mods ? modifierUp : undefined)

/** Whether the binding of a press has been unbound or blocked since, as by a layer that went off. */
export const hasLostBinding = (
  registry: RegistryView,
  environment: EnvironmentView,
  { shortcut, cursor }: Press,
): boolean =>
  shortcut.binding.removed ||
  !!(cursor && whyBlocked(registry, environment, shortcut, keystrokesOf(cursor)))

/** The press that an auto-repeat belongs to. */
export const pressRepeatedBy = (presses: readonly Press[], id: string): Press | undefined =>
  presses.find(({ keystroke }) => keystroke.key.id === id)

/** Whether a press goes on repeating when another modifier goes down. */
export const ignoresModifiers = ({ shortcut, cursor }: Press): boolean =>
  !!shortcut.binding.options.ignoreModifiers || cursor?.names[0] === 'Any'

/** Whether an auto-repeat still matches its press. The modifiers or the focus may have changed. */
export function repeatMatches(
  registry: RegistryView,
  environment: EnvironmentView,
  press: Press,
  repeat: Keystroke,
): boolean {
  const { shortcut, cursor } = press
  if (!cursor || repeat.blocked) return false
  const { node, names, from } = cursor
  const loose = ignoresModifiers(press)
  return (
    repeat.key.readings.some(
      ({ key, mods }) => key === names.at(-1) && acceptsModifiers(node, mods, loose),
    ) &&
    !whyBlocked(registry, environment, shortcut, [...keystrokesOf(from), repeat]) &&
    environment.when(shortcut, repeat.event)
  )
}

/** Whether a press came after its keys were up, or after further keys: by `run`, or after a wait. */
export const isLate = (press: Press, modifiers: ModifierState): boolean =>
  !!(press.resolution?.retry[0] ?? keyUpOf(press, modifiers))
