import type { Attempt } from './attempt'
import { strokesOf } from './cursor'
import type { Entry } from './rule'
import type { Ending, Stroke } from './stroke'

/** One press of one binding, from the moment that it wins until its release. */
export interface Press {
  readonly entry: Entry
  /** The key that completed each step. */
  readonly strokes: readonly Stroke[]
  /** The last of them. */
  readonly stroke: Stroke
  /** The press lasts while these keys and these modifiers are all down. */
  readonly members: readonly Stroke[]
  readonly mods: number
  /** Undefined for a command that is run by its id. */
  readonly attempt?: Attempt
  readonly args?: unknown
  /** Its handler passed it on. */
  passed?: boolean
  /** The handler sees none of its phases: it was passed on, or throttled. */
  muted?: boolean
  /** It has lasted long enough to be a hold. */
  long?: boolean
  /** While `onPress` runs: the phases that have to wait for it. */
  postponed?: (() => void)[] | undefined
}

/** The press that an attempt's best binding would get. */
export function pressOf(attempt: Attempt): Press | undefined {
  const [winner] = attempt.winners
  if (!winner) return
  const { entry, cursor } = winner
  const { stroke, members, node } = cursor
  const mods = node.mods & stroke.key.mods
  return { entry, strokes: strokesOf(cursor), stroke, members, mods, attempt, args: entry.args }
}

/** How a press has ended, given the modifiers that are down and how the last one came up. */
export const endingOf = (press: Press, mods: number, modifierUp?: Ending): Ending | undefined =>
  press.members.find((member) => member.up)?.up ?? (press.mods & ~mods ? modifierUp : undefined)

/** Whether an auto-repeat still reads as the step that was pressed. */
export function repeatMatches({ attempt, entry }: Press, repeat: Stroke): boolean {
  const { node, names } = attempt!.winners[0]!.cursor
  const loose = entry.rule.options.ignoreModifiers || names[0] === 'Any'
  return repeat.key.readings.some(
    ({ key, mods }) => key === names.at(-1) && (loose ? mods & node.mods : mods) === node.mods,
  )
}
