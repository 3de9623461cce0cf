// What the recorder's chart keeps, and how each key adds to the shortcut.
import { ALT_GRAPH, type Key, type ReleaseReason } from '../parser/reading'
import type { Step } from '../parser/step'
import type { Keystroke } from '../routing/keystroke'

/** What a recorder accepts, and which keys end it. */
export interface RecorderRules {
  /** The most steps of a sequence. 1 by default. */
  readonly maxSteps?: number | undefined
  /** A pause of this many ms ends a sequence, and parts two taps. 1,000 by default. */
  readonly timeout?: number | undefined
  /** Ordinary keys that are down together make a chord. By default only where `maxSteps` is 1, since typing rolls. */
  readonly chords?: boolean | undefined
  /** What a modifier that is tapped alone gives: `Shift Shift` on the second tap (the default), `Shift`, or nothing. */
  readonly modifierTaps?: 'double' | 'single' | false | undefined
  /** Enter ends a sequence that has a step. True by default. */
  readonly commitOnEnter?: boolean | undefined
  /** True by default. */
  readonly cancelOnEscape?: boolean | undefined
  /** True by default. */
  readonly clearOnBackspace?: boolean | undefined
  /** A plain Tab cancels, and moves the focus. True by default. */
  readonly leaveOnTab?: boolean | undefined
  /** True by default. */
  readonly cancelOnBlur?: boolean | undefined
  /** What is typed into a text field goes to the field. False by default. */
  readonly allowTyping?: boolean | undefined
}

export interface Refusal {
  readonly code: 'no-spelling' | 'modifier-required' | 'invalid'
  readonly message: string
}

/** One run of the recorder, and what it needs from the keymap. None of these may throw. */
export interface RecordingSession {
  readonly rules: RecorderRules
  spell(key: Key): Step | undefined
  validate(steps: readonly Step[]): Refusal | undefined
  /** Keeps a key from the browser and from the page. */
  swallow(keystroke: Keystroke): void
  end(status: 'recorded' | 'cancelled' | 'cleared', steps: readonly Step[], last?: Keystroke): void
}

/** How far a session has come. */
export interface Progress {
  readonly session: RecordingSession | undefined
  readonly steps: readonly Step[]
  /** The keys that went down during this session, and are still down. */
  readonly down: readonly Key[]
  readonly last: Keystroke | undefined
  /** A modifier that was tapped once. */
  readonly tapped: Step | undefined
  readonly refusal: Refusal | undefined
}

/** Adds a key to the steps: as part of the chord that is down, or as a step of its own. */
export function withKey(progress: Progress, keystroke: Keystroke): Partial<Progress> {
  const { session, steps, down, tapped } = progress
  const { key } = keystroke
  const held = { down: key.noKeyup ? down : [...down, key], last: keystroke, refusal: undefined }
  if (key.bit) return { ...held, tapped: tapped?.mods === key.mods ? tapped : undefined }
  const step = session!.spell(key)
  if (!step) {
    const what = key.name === 'Dead' ? 'A dead key' : `"${keystroke.event.key}"`
    const message = `${what} cannot be written as a shortcut.`
    return { ...held, tapped: undefined, refusal: { code: 'no-spelling', message } }
  }
  const { maxSteps = 1, chords = maxSteps === 1 } = session!.rules
  const joins = chords && steps.length && down.some((other) => !other.bit)
  const keys = joins ? [...new Set([...steps.at(-1)!.keys, ...step.keys])] : step.keys
  // With no room left, a further key corrects the last step.
  const before = joins ? steps.slice(0, -1) : steps.slice(0, maxSteps - 1)
  return { ...held, tapped: undefined, steps: [...before, { mods: step.mods, keys }] }
}

/** Notes that a key is up. A modifier that was down by itself makes a tap. */
export function withoutKey(
  progress: Progress,
  up: { id: string; reason: ReleaseReason },
): Partial<Progress> {
  const { session, steps, down, last, tapped } = progress
  const rest = { down: down.filter(({ id }) => id !== up.id) }
  const { modifierTaps = 'double' } = session!.rules
  const key = last?.key
  const isTap = key?.id === up.id && key.bit && key.mods === key.bit && key.bit !== ALT_GRAPH
  if (!isTap || up.reason !== 'keyup' || steps.length || !modifierTaps) return rest
  const step = { mods: key.bit, keys: [] }
  if (modifierTaps === 'single') return { ...rest, steps: [step] }
  return tapped ? { ...rest, steps: [step, step], tapped: undefined } : { ...rest, tapped: step }
}
