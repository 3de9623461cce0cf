import {
  not,
  or,
  type AnyStateMachine,
  type AnyStateNode,
  type AnyTransitionDefinition,
} from 'xstate'
import { groupBy } from '../../keymap/plugin-host'

/** A word on a chart, with the transitions that it stands for. */
export interface Word {
  readonly text: string
  readonly transitions: readonly AnyTransitionDefinition[]
}

export type Line = readonly Word[]

/** All the transitions from one state to one of its siblings. */
export interface Arrow {
  readonly from: string
  readonly to: string
  readonly lines: readonly Line[]
}

/** A state, with what is drawn inside it. */
export interface Outline {
  readonly node: AnyStateNode
  readonly initial: boolean
  readonly children: readonly Outline[]
  readonly arrows: readonly Arrow[]
  /** The transitions that do not leave it. An arrow for each would bury the chart. */
  readonly lines: readonly Line[]
}

interface Move {
  readonly transition: AnyTransitionDefinition
  readonly source: AnyStateNode
  readonly target: AnyStateNode
}

interface Guard {
  readonly type?: string
  readonly name?: string
  readonly guards?: readonly unknown[]
  readonly check?: unknown
}

const ARROW_COLUMNS = 18
const STATE_COLUMNS = 26
const COMPOUND_COLUMNS = 64
const OVERHANG = 4
const MOST_GUARDS = 2

export const eventName = (type: string): string =>
  type
    .replace(/^xstate\.after\.(\w+)\..*/, 'after $1')
    .replace(/^xstate\.(done|error)\..*/, '$1') || 'always'

function guardName(guard: unknown): string {
  if (typeof guard === 'string') return guard
  const { type, name, guards, check } = guard as Guard
  if (!guards) return type ?? (name || 'guard')
  // A minifier renames `and`, `or` and `not`, but each still has a check of its own.
  const is = (sample: unknown): boolean => check === (sample as Guard).check
  const names = guards.map(guardName)
  return is(not(() => true)) ? `!${names[0]}` : names.join(is(or([])) ? ' | ' : ' & ')
}

export const transitionName = ({ eventType, guard }: AnyTransitionDefinition): string =>
  guard ? `${eventType && eventName(eventType)} [${guardName(guard)}]`.trim() : eventName(eventType)

const childrenOf = (node: AnyStateNode): AnyStateNode[] => Object.values(node.states)

function movesIn(source: AnyStateNode): Move[] {
  const own = [...source.transitions.values(), source.always ?? []].flat()
  return [
    ...own.flatMap((transition) =>
      (transition.target ?? [source]).map((target) => ({ transition, source, target })),
    ),
    ...childrenOf(source).flatMap(movesIn),
  ]
}

/** The child of `parent` that is `node` or contains it. */
function branchOf(parent: AnyStateNode, node: AnyStateNode | undefined): AnyStateNode | undefined {
  return !node || node.parent === parent ? node : branchOf(parent, node.parent)
}

const groupsOf = <T>(items: readonly T[], keyOf: (item: T) => string): T[][] => [
  ...groupBy(items, keyOf).values(),
]

/** Where many transitions share a label, it names only their events. The status line shows the guard. */
function wordsOf(moves: readonly Move[], frame = (_: Move, name: string): string => name): Word[] {
  const isCrowded = moves.filter(({ transition }) => transition.guard).length > MOST_GUARDS
  const nameOf = (move: Move): string =>
    frame(move, isCrowded ? eventName(move.transition.eventType) : transitionName(move.transition))
  return groupsOf(moves, nameOf).map((same) => ({
    text: nameOf(same[0]!),
    transitions: same.map(({ transition }) => transition),
  }))
}

export const columnsOf = (line: Line): number => line.map(({ text }) => text).join(' ').length

/** Fills lines with a list. A word that is too long for one breaks before or inside its guard. */
function wrap(words: readonly Word[], columns: number): Line[] {
  const lines: Word[][] = []
  for (const [i, { text, transitions }] of words.entries()) {
    const isListed = transitions.length && words[i + 1]?.transitions.length
    const whole = isListed ? `${text},` : text
    const parts = whole.length > columns + OVERHANG ? whole.split(/ (?=[[&|→])/) : [whole]
    for (const part of parts) {
      const [last, word] = [lines.at(-1), { text: part, transitions }]
      const isAlone = last?.length === 1 && !last[0]!.transitions.length
      if (last && (isAlone || columnsOf([...last, word]) <= columns)) last.push(word)
      else lines.push([word])
    }
  }
  return lines
}

function arrowsIn(node: AnyStateNode, moves: readonly Move[]): Arrow[] {
  const crossing = moves.flatMap((move) => {
    const [from, to] = [branchOf(node, move.source), branchOf(node, move.target)]
    return from && to && from !== to ? [{ ...move, from, to }] : []
  })
  return groupsOf(crossing, ({ from, to }) => `${from.id} ${to.id}`).map((same) => {
    const { from, to } = same[0]!
    // An arrow joins siblings, so a transition that starts or ends deeper says where.
    const frame = ({ source, target }: Move, name: string): string =>
      (source === from ? '' : `${source.key}: `) + name + (target === to ? '' : ` → ${target.key}`)
    return { from: from.id, to: to.id, lines: wrap(wordsOf(same, frame), ARROW_COLUMNS) }
  })
}

function linesIn(node: AnyStateNode, moves: readonly Move[]): Line[] {
  const inner = moves.filter(
    ({ source, target }) =>
      source === node && (target === node || branchOf(node, target) || branchOf(target, node)),
  )
  const groups = groupsOf(inner, ({ target }) => target.id).map((same) => {
    const { target } = same[0]!
    const words = wordsOf(same)
    const sign = { text: target === node ? '↻' : `→ ${target.key}`, transitions: [] }
    return target === node ? [sign, ...words] : [...words, sign]
  })
  const columns = childrenOf(node).length ? COMPOUND_COLUMNS : STATE_COLUMNS
  return groups.flatMap((words) => wrap(words, columns))
}

/** Reads a machine's own definition into states, arrows and labels. */
export function outline(machine: AnyStateMachine): Outline {
  const moves = movesIn(machine.root)
  const visit = (node: AnyStateNode): Outline => ({
    node,
    initial: node.parent?.config.initial === node.key,
    children: childrenOf(node).map(visit),
    arrows: arrowsIn(node, moves),
    lines: linesIn(node, moves),
  })
  return visit(machine.root)
}
