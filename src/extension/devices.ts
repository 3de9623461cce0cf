import type { Binding } from '../keymap/binding-api'
import { coreOf, isIn, stateOf, type BindingRecord } from '../keymap/core'
import { batch, send } from '../keymap/operation'
import type { Keymap } from '../keymap/keymap-api'
import { examine, pathOf } from '../keymap/live-keys'
import { pressEvent } from '../keymap/offer'
import { parseSteps } from '../parser/parse'
import { EXACT, type Key, type Keydown, type ReleaseReason } from '../parser/reading'
import { modifierNames, modifiersOn } from '../parser/step'
import { standIn } from '../platform/key-event'
import { focusPath, locate, pathFrom } from '../platform/place'
import { isLive } from '../routing/attempt'
import { pressOf } from '../routing/press'
import type { Entry } from '../routing/rule'
import type { Stroke } from '../routing/stroke'
import { insert, remove } from '../routing/trie'

export { on } from '../platform/listen'
export { alternativesOf } from '../parser/keys'
export { systemClock } from '../platform/clock'
export { reportUncaught } from '../platform/report'
export type { Checked, ShortcutKeys } from '../parser/literal'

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
  const core = coreOf(keymap)
  const { keyboard, mods } = core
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
    fleeting: false,
    readings: [{ key: name, mods: mods | written, rank: EXACT }],
  }
  const path = event ? pathOf(event) : element ? pathFrom(element) : focusPath()
  const keydown: Keydown = {
    key,
    event: standIn({ key: name, target: path[0], defaultPrevented: !!event?.defaultPrevented }),
    repeat: false,
    place: { ...locate(path, key, keyboard.platform), kept: false },
    examined: true,
  }
  const rule = [...(core.commands.get(binding?.id ?? '') ?? [])].find(
    ({ handle }) => handle === binding,
  )
  const loan: Entry | undefined = rule && { rule, text: name, steps: [step], node: undefined }
  return batch(core, () => {
    if (loan) insert(core.root, loan, keyboard.platform)
    const recorded = isIn(core, 'recording')
    if (core.held.has(id)) releaseDevice(keymap, id, 'lost')
    keyboard.emit({ type: 'down', keydown })
    examine(core, keydown)
    keyboard.emit({ type: 'press', keydown })
    if (loan) remove(loan)
    return recorded || !!(keydown as Stroke).prevented
  })
}

export function releaseDevice(keymap: Keymap, id: string, reason: ReleaseReason = 'keyup'): void {
  coreOf(keymap).keyboard.emit({ type: 'up', id, reason })
}

/** Inside `onPress` of `binding`: gives the same press to those behind it in line that `shares` picks. */
export function sharePress(
  keymap: Keymap,
  binding: Binding,
  shares: (other: Binding) => boolean,
): void {
  const core = coreOf(keymap)
  const handleOf = (rule: object): Binding => (rule as BindingRecord).handle
  const attempt = stateOf(core).presses.findLast(
    ({ entry, postponed }) => postponed && handleOf(entry.rule) === binding,
  )?.attempt
  for (const winner of attempt?.winners.slice(1) ?? []) {
    if (!shares(handleOf(winner.entry.rule)) || !isLive(core, winner)) continue
    const press = pressOf({ ...attempt!, winners: [winner], longer: [], rest: [] })!
    send(core, { type: 'RUN', offer: pressEvent(core, press) })
  }
}

/** Whether the keymap counts the key with this id as down. A blur ends that. */
export const isKeyHeld = (keymap: Keymap, id: string): boolean => coreOf(keymap).held.has(id)

/** Whether a binding holds the press of the key with this id. */
export const isKeyTaken = (keymap: Keymap, id: string): boolean =>
  stateOf(coreOf(keymap)).presses.some(({ stroke }) => stroke.key.id === id)

/** Whether any shortcut starts with this key. */
export const isKeyBound = (keymap: Keymap, name: string): boolean =>
  !!coreOf(keymap).root.edges?.has(name)

/** Whether a recorder is waiting for a key. */
export const isRecording = (keymap: Keymap): boolean => isIn(coreOf(keymap), 'recording')

/** The id of the command that the waiting recorder is for, if it was told. */
export const commandBeingRecorded = (keymap: Keymap): string | undefined =>
  stateOf(coreOf(keymap)).guest?.getSnapshot().context.take?.rules.id

/** Gives a counter that goes up whenever a key might find other bindings than it did before. */
export function watchRouting(keymap: Keymap): () => number {
  const core = coreOf(keymap)
  let { version, context } = core
  let listening = true
  let count = 0
  return () => {
    const now = isIn(core, 'listening')
    if (version !== core.version || context !== core.context || listening !== now) count++
    version = core.version
    context = core.context
    listening = now
    return count
  }
}

/** What the keymap listens to, if anything. */
export function targetOf(keymap: Keymap): EventTarget | null {
  const { target = globalThis.document ?? null } = coreOf(keymap).config
  return target
}
