import { Graph, layout, type EdgeLabel, type NodeLabel, type Point } from '@dagrejs/dagre'
import type { AnyStateMachine } from 'xstate'
import { columnsOf, outline, type Arrow, type Line, type Outline } from './outline'

export interface Size {
  readonly width: number
  readonly height: number
}

export interface Route extends Arrow {
  readonly points: readonly Point[]
  /** The middle of the label. */
  readonly label: Point
}

/** A state with its size. Its children and arrows are placed from `origin`. */
export interface Box extends Size {
  readonly outline: Outline
  readonly origin: Point
  readonly children: readonly (Point & { readonly box: Box })[]
  readonly routes: readonly Route[]
}

type Direction = 'LR' | 'TB'

// The type is monospaced, so that text can be measured without a page.
const COLUMN = 6.4
export const LINE = 13
export const TITLE = 26
export const PADDING = 8
const TITLE_COLUMN = 7.4

export const sizeOf = (lines: readonly Line[]): Size => ({
  width: Math.max(0, ...lines.map(columnsOf)) * COLUMN,
  height: lines.length * LINE,
})

/** Dagre cannot end an arrow on a state that has children, so each level is laid out by itself. */
function place(state: Outline, [rankdir, inner = rankdir]: [Direction, Direction?]): Box {
  const isRoot = !state.node.parent
  const boxes = state.children.map((child) => place(child, [inner]))
  const graph = new Graph({ multigraph: true })
  const gap = state.arrows.length ? 22 : 6
  graph.setGraph({ rankdir, nodesep: isRoot ? 8 : 6, edgesep: isRoot ? 4 : 8, ranksep: gap })
  for (const { outline, width, height } of boxes) graph.setNode(outline.node.id, { width, height })
  for (const { from, to, lines } of state.arrows) {
    const { width, height } = sizeOf(lines)
    graph.setEdge(from, to, { width: width + 6, height: height + 2, labelpos: 'c' })
  }
  if (boxes.length) layout(graph)

  const { width = 0, height = 0 } = graph.graph() as Partial<Size>
  const text = sizeOf(state.lines)
  const title = isRoot ? 0 : state.node.key.length * TITLE_COLUMN + (state.initial ? 12 : 0)
  const top = isRoot ? PADDING / 2 : TITLE
  const whole = Math.max(width, text.width, title) + 2 * PADDING
  const below = text.height + (text.height && height ? PADDING / 2 : 0)
  return {
    outline: state,
    width: whole,
    height: top + height + below + (height || below ? PADDING : 0),
    origin: { x: (whole - width) / 2, y: top },
    children: boxes.map((box) => {
      const { x, y } = graph.node(box.outline.node.id) as NodeLabel
      return { box, x: x! - box.width / 2, y: y! - box.height / 2 }
    }),
    routes: state.arrows.map((arrow) => {
      const { points, x, y } = graph.edge(arrow.from, arrow.to) as EdgeLabel
      return { ...arrow, points: points!, label: { x: x!, y: y! } }
    }),
  }
}

/** A machine's chart in each of the ways that it can flow. */
export function layOut(machine: AnyStateMachine): Box[] {
  const root = outline(machine)
  const directions = ['LR', 'TB'] as const
  return directions.flatMap((outer) => directions.map((inner) => place(root, [outer, inner])))
}

// Below this the labels are too small to read, and the chart scrolls instead.
const SMALLEST = 0.8
const LARGEST = 1.15

/** The layout that can be drawn largest in the room that there is, and its scale. */
export function bestFit(layouts: readonly Box[], room: Size): { box: Box; scale: number } {
  const fit = ({ width, height }: Box): number => Math.min(room.width / width, room.height / height)
  const box = layouts.reduce((best, other) => (fit(other) > fit(best) ? other : best))
  return { box, scale: Math.min(Math.max(fit(box), SMALLEST), LARGEST) }
}
