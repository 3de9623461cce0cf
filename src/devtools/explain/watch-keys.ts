import type { Binding, Keymap } from '../../index'
import {
  hostOf,
  isPassword,
  isSecret,
  keystrokesOf,
  locateKey,
  type Input,
  type Keydown,
  type Keystroke,
  type Notice,
  type Place,
  type Resolution,
  type Shortcut,
} from '../../keymap/plugin-host'
import { secretCallTest } from '../../replay/index'
import { describeKey, isMask, whyClosed, type KeyFacts } from './describe-key'
import { blankOutcome, type KeyOutcome } from './outcome'
import { isPanelKey, revealsSecret } from './private-keys'
import { extendTrail, type Trail } from './trail'

export interface KeyListeners {
  /** A key that is pending, passed on or matched afresh gets a new outcome, under the same number. */
  onOutcome(serial: number, outcome: KeyOutcome): void
  onRepeat?(serial: number): void
  onFire?(binding: Binding): void
}

export interface KeyWatch {
  /** The names of the held keys, leaving out a password's and the panel's. */
  held(): string[]
  /** Whether the last key, or one that is pending, is part of a password. */
  isSecretNow(): boolean
  stop(): void
}

/** What is known of one key, for as long as the keymap itself keeps its event. */
interface Note {
  readonly serial: number
  readonly place: Place
  readonly isForPanel: boolean
  /** Where the keys before it led. Set once it is routed. */
  trail?: Trail
  /** One for each handler that it was given to. */
  readonly calls: Notice<'phase'>[]
  /** Where in the index it was left pending. */
  waited?: Resolution['cursors'] | undefined
  stopped?: boolean
  /** What it set off may have been caused by a password's key. */
  isRevealing?: boolean
}

type AnyKey = Keydown & Partial<Keystroke>

/**
 * Follows what the dispatcher really does with each key. It asks no `when` of its own: the answers
 * come from the keymap's notices, so that watching cannot change what fires.
 */
export function watchKeys(keymap: Keymap, listeners: KeyListeners): KeyWatch {
  const host = hostOf(keymap)
  const { registry, heldKeys, environment, dispatcher } = host
  const notes = new WeakMap<Keydown, Note>()
  /** The shortcuts whose `when` was false for each event. */
  const refused = new WeakMap<KeyboardEvent, Set<Shortcut>>()
  const unrouted = new Map<string, AnyKey>()
  const isSecretCall = secretCallTest(host)
  let trail: Trail = []
  let serial = 0
  /** What is pending, until another resolution takes its place. */
  let waiting: Resolution | undefined

  function noteOn(keydown: Keydown): Note {
    let note = notes.get(keydown)
    if (note) return note
    const place = keydown.place ?? locateKey(environment, keydown)
    note = { serial: ++serial, place, isForPanel: isPanelKey(keydown.key, place), calls: [] }
    notes.set(keydown, note)
    return note
  }

  const wasRefused = (shortcut: Shortcut, { event }: Keydown): boolean =>
    !!refused.get(event)?.has(shortcut)

  /** The keymap completes only the keys that it routes, and does so after it has told of them. */
  function complete(key: AnyKey): Keystroke {
    const note = noteOn(key)
    const others = key.others ?? heldKeys.all().filter((other) => other !== key)
    const whole = {
      ...key,
      time: key.time ?? environment.now(),
      place: key.place ?? note.place,
      others,
    }
    notes.set(whole, note)
    return whole
  }

  function report(key: AnyKey, facts: Pick<KeyFacts, 'resolution' | 'blocker' | 'gaveUp'>): void {
    const { resolution } = facts
    const note = noteOn(key)
    const keystroke = complete(key)
    if (note.isForPanel || note.stopped) return
    note.stopped = facts.blocker === 'stopped'
    if (revealsSecret(keystroke, resolution?.before)) {
      // A key that ends a secret sequence makes that sequence's prefix fire.
      for (const one of [key, ...(resolution?.retry ?? [])]) noteOn(one).isRevealing = true
      return listeners.onOutcome(note.serial, blankOutcome({ secret: true }))
    }
    // That a secret key broke this key's sequence off would tell which key it was not.
    if (resolution?.retry.some((later) => isSecret(later))) return
    const hasWaited = !!resolution && resolution.cursors === note.waited
    const outcome = describeKey(host, {
      gaveUp: hasWaited ? (resolution.retry.length ? 'interrupted' : 'too-slow') : undefined,
      ...facts,
      keystroke,
      trail: note.trail ?? trail,
      passed: note.calls.flatMap(({ press }) => (press.passed ? press.shortcut.binding : [])),
      holds: ({ shortcut, cursor }) =>
        !wasRefused(shortcut, key) &&
        (!!resolution?.cursors.includes(cursor) ||
          !keystrokesOf(cursor).some((step) => wasRefused(shortcut, step))),
      isThrottled: host.isThrottled,
    })
    if (outcome.waits) note.waited = resolution?.cursors
    const isSkipped = note.calls.some(({ skip }) => skip)
    const { key: text, readings } = outcome
    listeners.onOutcome(
      note.serial,
      isSkipped ? blankOutcome({ key: text, readings, isSkipped }) : outcome,
    )
  }

  function onPress(key: AnyKey): void {
    const note = noteOn(key)
    const first = heldKeys.get(key.key.id)
    if (key.repeat) {
      if (first && !note.isForPanel && !isSecret(key) && !isSecret(first))
        listeners.onRepeat?.(noteOn(first).serial)
      return
    }
    if (unrouted.get(key.key.id) === key) unrouted.delete(key.key.id)
    const keystroke = complete(key)
    note.trail = trail
    trail =
      note.isForPanel || revealsSecret(keystroke)
        ? []
        : extendTrail(registry.index, trail, keystroke)
    const blocker = whyClosed(host, false) ?? key.blocked
    if (blocker) report(key, { blocker })
  }

  function onInput(input: Input): void {
    if (input.type === 'down' || input.type === 'press') {
      const { keydown } = input
      // This comes before the keymap looks for a binding that captures.
      if (noteOn(keydown).isForPanel) keydown.blocked ??= 'filtered'
      // Enter settles a sequence that a password's last key began. Hiding the charts only then would
      // tell of that key, so they are hidden for any key that follows it in the field.
      if (input.type === 'down' && heldKeys.lastDown?.secret)
        noteOn(keydown).isRevealing = isPassword(noteOn(keydown).place.path[0])
      if (input.type === 'press') onPress(keydown)
      else if (!keydown.key.modifier && !keydown.key.noKeyup) unrouted.set(keydown.key.id, keydown)
    } else if (input.type === 'up') {
      // The keymap learns that a keydown was stopped only at the next one, too late to show it.
      const key = unrouted.get(input.id)
      if (key && unrouted.delete(input.id) && !dispatcher.isIn('replaying'))
        report(key, { blocker: 'stopped' })
    } else if (input.type === 'blur') {
      unrouted.clear()
      trail = []
    }
  }

  function onResolution({ resolution, cause }: Notice<'resolution'>): void {
    const isAboutKey = cause === 'KEY' || cause === 'RETRY'
    // Without a key, a sequence that still waits is no news, and a change of bindings only drops it.
    if (!isAboutKey && (resolution.type === 'wait' || cause === 'CHANGE')) return
    if (!resolution.keepsSequence) waiting = dispatcher.state.pending
    if (!resolution.keystroke.blocked) report(resolution.keystroke, { resolution })
  }

  function observer(notice: Notice): void {
    const isSecretEffect = isSecretCall(notice)
    if (notice.type === 'input') onInput(notice.input)
    else if (notice.type === 'resolution') onResolution(notice)
    else if (notice.type === 'when' && !notice.holds)
      refused.set(notice.event, (refused.get(notice.event) ?? new Set()).add(notice.shortcut))
    else if (notice.type === 'phase' && notice.phase === 'onPress') {
      const { resolution, keystroke, shortcut } = notice.press
      if (resolution) noteOn(keystroke).calls.push(notice)
      if (
        !isMask(shortcut.binding) &&
        !isSecretEffect &&
        (!resolution || !revealsSecret(keystroke, resolution.before))
      )
        // Queued, since a replay that stops at a difference may still skip the handler.
        host.effects.queue(() => notice.skip || listeners.onFire?.(shortcut.binding.handle))
    }
  }

  // A blur, a pause or a change of layers drops what is pending, with no resolution.
  function checkForDrop(): void {
    const dropped = waiting
    if (!dropped || dispatcher.state.pending || host.isDisposed()) return
    waiting = undefined
    const resolution = { ...dropped, type: 'nothing', winners: [], longer: [] } as const
    report(dropped.keystroke, { resolution, gaveUp: 'interrupted' })
  }

  const stopObserving = host.observe(observer)
  // Queued, so that it comes after the notice of the resolution that a transition acted on.
  const transitions = keymap.actor.subscribe(() => host.effects.queue(checkForDrop))
  return {
    held: () =>
      heldKeys
        .all()
        .filter((key) => !noteOn(key).isForPanel && !isSecret(key))
        .map(({ key }) => key.name),
    isSecretNow(): boolean {
      const { pending } = dispatcher.state
      const last = heldKeys.lastDown
      if (last && (notes.get(last)?.isRevealing || revealsSecret(last))) return true
      return !!pending && revealsSecret(pending.keystroke, pending.before)
    },
    stop(): void {
      stopObserving()
      transitions.unsubscribe()
    },
  }
}
