import type { Point } from '@dagrejs/dagre'
import { html, nothing, svg, type TemplateResult } from 'lit/html.js'
import type { AnyTransitionDefinition } from 'xstate'
import { LINE, PADDING, sizeOf, TITLE, type Box, type Route } from './lay-out'
import type { Line, Word } from './outline'

/** What to light up. */
export interface Lights {
  /** The ids of the states that the actor is in. */
  readonly states: ReadonlySet<string>
  readonly transitions: readonly AnyTransitionDefinition[]
  /** The events that a running timer will send. */
  readonly timed: readonly string[]
}

const isLit = ({ transitions }: Word, lights: Lights): boolean =>
  transitions.some((transition) => lights.transitions.includes(transition))

function toneOf(word: Word, lights: Lights): string {
  const isDue = ({ eventType, source }: AnyTransitionDefinition): boolean =>
    lights.timed.includes(eventType) && lights.states.has(source.id)
  return word.transitions.some(isDue) ? 'timed' : isLit(word, lights) ? 'lit' : ''
}

const drawLines = (lines: readonly Line[], at: Point, lights: Lights): TemplateResult[] =>
  lines.map(
    (line, row) =>
      svg`<text x=${at.x} y=${at.y + (row + 0.77) * LINE}>${line.map(
        (word, i) =>
          svg`<tspan class=${toneOf(word, lights)}>${(i ? ' ' : '') + word.text}</tspan>`,
      )}</text>`,
  )

/** A line through the points, with its corners rounded. */
function curve([first, ...rest]: readonly Point[]): string {
  const bends = rest.map(({ x, y }, i) => {
    const next = rest[i + 1]
    if (!next) return `L${x} ${y}`
    const before = rest[i - 1] ?? first!
    const towards = (to: Point): string => `${x + (to.x - x) / 2} ${y + (to.y - y) / 2}`
    return `L${towards(before)}Q${x} ${y} ${towards(next)}`
  })
  return `M${first!.x} ${first!.y}${bends.join('')}`
}

function drawArrow({ points, lines }: Route, lights: Lights): TemplateResult {
  const lit = lines.flat().some((word) => isLit(word, lights))
  const [from, tip] = points.slice(-2) as [Point, Point]
  const angle = (Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI
  return svg`<g class=${lit ? 'arrow lit' : 'arrow'}>
    <path class="shaft" d=${curve(points)} />
    <path class="head" d="M0 0L-7 3.2V-3.2Z" transform="translate(${tip.x} ${tip.y}) rotate(${angle})" />
  </g>`
}

function drawLabel({ label: { x, y }, lines }: Route, lights: Lights): TemplateResult {
  const { width, height } = sizeOf(lines)
  const top = y - height / 2
  return svg`<g class="label">
    <rect x=${x - width / 2 - 2} y=${top} width=${width + 4} height=${height} rx="3" />
    ${drawLines(lines, { x, y: top }, lights)}
  </g>`
}

function drawBox(box: Box, at: Point, lights: Lights): TemplateResult {
  const { outline, width, height, origin, children, routes } = box
  const { node, initial, lines } = outline
  const kind = children.length ? 'compound' : 'leaf'
  const frame = svg`<rect width=${width} height=${height} rx="7" />
    ${initial ? svg`<circle cx=${PADDING + 3.5} cy=${TITLE / 2} r="3" />` : nothing}
    <text class="name" x=${PADDING + (initial ? 12 : 0)} y=${TITLE / 2 + 4}>${node.key}</text>`
  return svg`<g
    class=${node.parent ? `state ${kind}${lights.states.has(node.id) ? ' active' : ''}` : 'root'}
    data-state=${node.path.join('.')}
    transform="translate(${at.x} ${at.y})"
  >
    ${node.parent ? frame : nothing}
    ${drawLines(lines, { x: PADDING, y: height - PADDING - sizeOf(lines).height }, lights)}
    <g transform="translate(${origin.x} ${origin.y})">
      ${routes.map((route) => drawArrow(route, lights))}
      ${routes.map((route) => drawLabel(route, lights))}
      ${children.map((child) => drawBox(child.box, child, lights))}
    </g>
  </g>`
}

export const drawChart = (box: Box, scale: number, name: string, lights: Lights): TemplateResult =>
  html`<svg
    role="img"
    aria-label=${name}
    viewBox="0 0 ${box.width} ${box.height}"
    width=${Math.floor(box.width * scale)}
    height=${Math.floor(box.height * scale)}
  >
    ${drawBox(box, { x: 0, y: 0 }, lights)}
  </svg>`
