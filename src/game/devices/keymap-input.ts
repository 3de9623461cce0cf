// How devices give their presses to the keymap, and what they need to know of it.
import type { Binding, ReleaseReason } from '../../index'
import {
  canFire,
  EXACT,
  focusPath,
  hostOf,
  locate,
  modifierNames,
  modifiersOn,
  parseSteps,
  pathFrom,
  pathOf,
  pressOf,
  standIn,
  type HeldKey,
  type Key,
  type Keydown,
  type Keymap,
} from '../../keymap/plugin-host'

/** Where a device's press came from: an event, or else an element, or else wherever the focus is. */
export interface DeviceSource {
  readonly event?: Event | undefined
  readonly element?: EventTarget | undefined
  /** Tells two devices with the same key apart. The key's name by default. */
  readonly id?: string | undefined
  /** A command that has the key for this press only, as an on-screen control's does. */
  readonly binding?: Binding | undefined
}

/**
 * Presses a key of another device, such as `MouseLeft`, and says whether the event's default action
 * is to be prevented. An on-screen key may name any single key, with modifiers.
 */
export function pressDevice(
  keymap: Keymap,
  shortcut: string,
  { event, element, binding, id = shortcut }: DeviceSource = {},
): boolean {
  const { registry, heldKeys, keyboard, dispatcher, effects, input } = hostOf(keymap)
  const { mods } = heldKeys
  const step = binding ? { mods: 0, keys: [shortcut] } : parseSteps(shortcut)[0]!
  const written = modifiersOn(step, keyboard.platform)
  const name = step.keys[0] ?? modifierNames(written)[0]!
  const key: Key = {
    id,
    name,
    code: '',
    mods,
    bit: 0,
    modifier: false,
    printable: false,
    noKeyup: false,
    readings: [{ key: name, mods: mods | written, rank: EXACT }],
  }
  const path = event ? pathOf(event) : element ? pathFrom(element) : focusPath()
  const keydown: Keydown & Partial<HeldKey> = {
    key,
    event: standIn({ key: name, target: path[0], defaultPrevented: !!event?.defaultPrevented }),
    repeat: false,
    place: Object.assign(locate(path, key, keyboard.platform), { kept: false }),
    blocked: event?.defaultPrevented ? 'prevented' : undefined,
  }
  const borrower = [...(registry.commands.get(binding?.id ?? '') ?? [])].find(
    ({ handle }) => handle === binding,
  )
  const isRecorded = dispatcher.isIn('recording')
  function press(): void {
    if (heldKeys.get(id)) releaseDevice(keymap, id, 'lost')
    input({ type: 'down', keydown })
    input({ type: 'press', keydown })
  }
  effects.batch(() => (borrower ? registry.lendKey(borrower, [step], press) : press()))
  return isRecorded || !!keydown.prevented
}

export function releaseDevice(keymap: Keymap, id: string, reason: ReleaseReason = 'keyup'): void {
  hostOf(keymap).input({ type: 'up', id, reason })
}

/** Inside `onPress` of `binding`: gives the same press to those behind it in line that `shares` picks. */
export function sharePress(
  keymap: Keymap,
  binding: Binding,
  shares: (other: Binding) => boolean,
): void {
  const { registry, environment, dispatcher } = hostOf(keymap)
  const { resolution } =
    dispatcher.state.presses.findLast(({ shortcut }) => shortcut.binding.handle === binding) ?? {}
  for (const winner of resolution?.winners.slice(1) ?? []) {
    if (!shares(winner.shortcut.binding.handle) || !canFire(registry, environment, winner)) continue
    const press = pressOf({ ...resolution!, winners: [winner], longer: [], retry: [] })
    dispatcher.send({ type: 'RUN', press })
  }
}

/** Whether the keymap counts the key with this id as down. A blur ends that. */
export const isKeyHeld = (keymap: Keymap, id: string): boolean => !!hostOf(keymap).heldKeys.get(id)

/** Whether a binding holds the press of the key with this id. */
export const isKeyTaken = (keymap: Keymap, id: string): boolean =>
  hostOf(keymap).dispatcher.state.presses.some(({ keystroke }) => keystroke.key.id === id)

/** Whether any shortcut starts with this key. */
export const isKeyBound = (keymap: Keymap, name: string): boolean =>
  !!hostOf(keymap).registry.index.edges?.has(name)

/** Whether a recorder is waiting for a key. */
export const isRecording = (keymap: Keymap): boolean => hostOf(keymap).dispatcher.isIn('recording')

/** The id of the command that the waiting recorder is for, if it was told. */
export const commandBeingRecorded = (keymap: Keymap): string | undefined =>
  hostOf(keymap).dispatcher.state.owner?.getSnapshot().context.session?.rules.id

/** Gives a counter that goes up whenever a key might find other bindings than it did before. */
export function watchRouting(keymap: Keymap): () => number {
  const { registry, environment, dispatcher } = hostOf(keymap)
  let before: unknown[] = [registry.version, environment.context, true]
  let count = 0
  return () => {
    const now = [registry.version, environment.context, dispatcher.isIn('listening')]
    if (now.some((value, at) => value !== before[at])) count++
    before = now
    return count
  }
}

/** What the keymap listens to, if anything. */
export function targetOf(keymap: Keymap): EventTarget | null {
  const { target = globalThis.document ?? null } = hostOf(keymap).environment.config
  return target
}
