import { ALT_GRAPH, type Input, type Key } from '../parser/reading'
import type { Step } from '../parser/step'
import type { Stroke } from './stroke'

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
export interface Take {
  readonly rules: RecorderRules
  spell(key: Key): Step | undefined
  judge(steps: readonly Step[]): Refusal | undefined
  /** Prevents the browser's own action. */
  swallow(stroke: Stroke): void
  end(status: 'recorded' | 'cancelled' | 'cleared', steps: readonly Step[], last?: Stroke): void
}

/** How far a take has come. */
export interface Progress {
  readonly take: Take | undefined
  readonly steps: readonly Step[]
  /** The keys that went down during this take, and are still down. */
  readonly down: readonly Key[]
  readonly last: Stroke | undefined
  /** A modifier that was tapped once. */
  readonly tapped: Step | undefined
  readonly refusal: Refusal | undefined
}

/** Adds a key to the steps: as part of the chord that is down, or as a step of its own. */
export function withKey(progress: Progress, stroke: Stroke): Partial<Progress> {
  const { take, steps, down, tapped } = progress
  const { key } = stroke
  const held = { down: key.fleeting ? down : [...down, key], last: stroke, refusal: undefined }
  if (key.bit) return { ...held, tapped: tapped?.mods === key.mods ? tapped : undefined }
  const step = take!.spell(key)
  if (!step) {
    const what = key.name === 'Dead' ? 'A dead key' : `"${stroke.event.key}"`
    const message = `${what} cannot be written as a shortcut.`
    return { ...held, tapped: undefined, refusal: { code: 'no-spelling', message } }
  }
  const { maxSteps = 1, chords = maxSteps === 1 } = take!.rules
  const joins = chords && steps.length && down.some((other) => !other.bit)
  const keys = joins ? [...new Set([...steps.at(-1)!.keys, ...step.keys])] : step.keys
  // With no room left, a further key corrects the last step.
  const before = joins ? steps.slice(0, -1) : steps.slice(0, maxSteps - 1)
  return { ...held, tapped: undefined, steps: [...before, { mods: step.mods, keys }] }
}

/** Notes that a key is up. A modifier that was down by itself makes a tap. */
export function withoutKey(progress: Progress, input: Input): Partial<Progress> {
  const { take, steps, down, last, tapped } = progress
  if (input.type !== 'up') return { down: [] }
  const rest = { down: down.filter(({ id }) => id !== input.id) }
  const { modifierTaps = 'double' } = take!.rules
  const key = last?.key
  const isTap = key?.id === input.id && key.bit && key.mods === key.bit && key.bit !== ALT_GRAPH
  if (!isTap || input.reason !== 'keyup' || steps.length || !modifierTaps) return rest
  const step = { mods: key.bit, keys: [] }
  if (modifierTaps === 'single') return { ...rest, steps: [step] }
  return tapped ? { ...rest, steps: [step, step], tapped: undefined } : { ...rest, tapped: step }
}
