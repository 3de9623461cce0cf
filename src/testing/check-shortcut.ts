import { parseShortcut, type Binding } from '../index'
import {
  COMMAND_MODIFIERS,
  isCharacter,
  modifiersOn,
  parseSteps,
  stepText,
  type Step,
} from '../keymap/plugin-host'
import type { LayoutFaultCause } from './audit-api'
import { throughDeadKey } from './find-keys'
import { isDead, type Layout } from './layout'
import { WRITING_CODES } from './layouts/table'
import { rankOf, tryStep, type Trial } from './try-step'

/** One alternative of a binding. */
export interface Shortcut {
  readonly text: string
  readonly steps: readonly Step[]
  readonly binding: Binding
  /** Later bindings have higher numbers, and win a tie. */
  readonly order: number
}

/** What is wrong with a shortcut on one layout. */
export interface Problem {
  readonly cause: LayoutFaultCause
  readonly collidesWith?: string
}

/** Checks shortcuts on one layout. It presses each step only once. */
export interface Checker {
  readonly layout: Layout
  problemOf(shortcut: Shortcut, all: readonly Shortcut[]): Problem | undefined
  /** Whether the press for `shortcut` would fire `other` instead. */
  losesTo(shortcut: Shortcut, other: Shortcut): boolean
}

export const toShortcut = (text: string, binding: Binding, order: number): Shortcut => ({
  text,
  steps: parseSteps(text),
  binding,
  order,
})

const isWritingKey = (key: string): boolean =>
  isCharacter(key) ||
  key === 'Plus' ||
  (key[0] === '[' && WRITING_CODES.flat().includes(key.slice(1, -1)))

/** Named keys, lone modifiers and other devices are the same on every layout. */
export const dependsOnLayout = ({ keys }: Step): boolean =>
  keys.some(isWritingKey) && !keys.some((key) => /^(Mouse|Wheel|Gamepad)/.test(key))

export function createChecker(layout: Layout): Checker {
  const trials = new Map<string, Trial | undefined>()
  const names = new Map<Step, ReadonlySet<string | undefined>>()

  function trialOf(step: Step): Trial | undefined {
    const text = stepText(step)
    if (!trials.has(text)) trials.set(text, tryStep(parseShortcut(text)[0]!, layout))
    return trials.get(text)!
  }

  /** Plain characters are meant to be typing, and so is Option on a Mac unless it gives ASCII. */
  function collidesWithTyping(step: Step, { typed }: Trial): boolean {
    if (!typed || !(modifiersOn(step, layout.platform) & COMMAND_MODIFIERS)) return false
    return layout.platform !== 'mac' || (!isDead(typed) && /^[!-~]$/.test(typed))
  }

  const whyNot = ({ keys }: Step): LayoutFaultCause =>
    keys.some((key) => throughDeadKey(key, layout)) ? 'dead-key' : 'missing'

  function causeOf(step: Step): LayoutFaultCause | undefined {
    if (!dependsOnLayout(step)) return undefined
    const trial = trialOf(step)
    if (!trial) return whyNot(step)
    if (collidesWithTyping(step, trial)) return 'typing'
    const isDeadKey = trial.keys.some(({ name }) => name === 'Dead')
    if (rankOf(step, trial.keys, layout) === undefined) return isDeadKey ? 'dead-key' : whyNot(step)
    // Only Chromium calls a key Dead under Command, so its events say nothing of the others there.
    if (layout.platform !== 'mac' || isDeadKey) return undefined
    return rankOf(step, trial.keysWithoutMap, layout) === undefined ? 'first-press' : undefined
  }

  /** How well the presses for `pressed` match `steps`: the lower, the better. */
  function rankAlong(pressed: readonly Step[], steps: readonly Step[]): number {
    return steps.reduce((sum, step, i) => {
      const own = pressed[i]!
      if (!dependsOnLayout(own)) return stepText(own) === stepText(step) ? sum : Infinity
      const trial = trialOf(own)
      return sum + ((trial && rankOf(step, trial.keys, layout)) ?? Infinity)
    }, 0)
  }

  /** The keys that a step's press could stand for. They rule out most pairs of shortcuts cheaply. */
  function namesOf(step: Step): ReadonlySet<string | undefined> {
    if (!names.has(step)) {
      const keys = (dependsOnLayout(step) && trialOf(step)?.keys) || []
      const read = keys.flatMap(({ readings }) => readings.map(({ key }) => key))
      names.set(step, new Set([step.keys[0], ...read]))
    }
    return names.get(step)!
  }

  function losesTo(shortcut: Shortcut, other: Shortcut): boolean {
    const { steps, binding } = shortcut
    // Equal keys are a matter for `conflicts()`, and two layers may never be active together.
    const meet = other.binding.layer === binding.layer || !binding.layer
    if (!meet || other.binding === binding || other.steps.length !== steps.length) return false
    if (
      !namesOf(steps[0]!).has(other.steps[0]!.keys[0]) ||
      spelling(other.steps) === spelling(steps)
    )
      return false
    const rank = rankAlong(steps, other.steps)
    if (rank === Infinity) return false
    if (other.binding.layer !== binding.layer) return true
    return (rank - rankAlong(steps, steps) || shortcut.order - other.order) < 0
  }

  const spelling = (steps: readonly Step[]): string =>
    steps.map((step) => modifiersOn(step, layout.platform) + [...step.keys].sort().join()).join(' ')

  return {
    layout,
    losesTo,
    problemOf(shortcut, all): Problem | undefined {
      const causes = shortcut.steps.flatMap((step) => causeOf(step) ?? [])
      const grave = causes.find((cause) => cause !== 'first-press')
      if (grave) return { cause: grave }
      const winner = all.find((other) => losesTo(shortcut, other))
      if (winner) return { cause: 'collision', collidesWith: winner.text }
      return causes[0] && { cause: causes[0] }
    },
  }
}
