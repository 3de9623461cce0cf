// A textarea does not say where its text is. These functions lay out a copy of a few of its lines.
import { member } from '../../keymap/plugin-host'
import type { VimRange } from '../text/editor'

const TEXT_STYLES =
  `fontFamily fontSize fontStyle fontWeight fontStretch fontKerning fontVariantLigatures
  fontFeatureSettings fontVariationSettings letterSpacing wordSpacing lineHeight tabSize textAlign textIndent
  textTransform textRendering direction whiteSpace overflowWrap wordBreak lineBreak hyphens`.split(
    /\s+/,
  ) as 'fontFamily'[]

/** The window that an element is in now, which changes when the app moves it to another. */
export const windowOf = (element: Element): Window & typeof globalThis =>
  member(member(element, 'ownerDocument'), 'defaultView') ?? window

export const styleOf = (element: Element): CSSStyleDeclaration =>
  windowOf(element).getComputedStyle(element)

export const hasFocus = (field: HTMLTextAreaElement): boolean =>
  member(field.getRootNode() as Document, 'activeElement') === field

/** Makes a styled element in the document of another. */
export function createBeside(neighbour: Element, name: string, css = ''): HTMLElement {
  const element = member(member(neighbour, 'ownerDocument'), 'createElement')(name)
  element.style.cssText = css
  return element
}

/** The textarea's offset at a point of the window. Undefined where something covers it. */
export function offsetAtPoint(
  field: HTMLTextAreaElement,
  x: number,
  y: number,
): number | undefined {
  const root = field.getRootNode()
  const shadowRoots = root === field.ownerDocument ? [] : [root as ShadowRoot]
  const position = member(field.ownerDocument, 'caretPositionFromPoint')?.(x, y, { shadowRoots })
  return position?.offsetNode === field ? position.offset : undefined
}

export const pixels = (length: string): number => parseFloat(length) || 0

/** Makes an element lay text out as the textarea does. */
export function copyTextLayout(field: HTMLTextAreaElement, copy: HTMLElement): void {
  const style = styleOf(field)
  for (const name of TEXT_STYLES) copy.style[name] = style[name]
  // `clientWidth` is rounded, and a fraction of a pixel can decide where a line wraps.
  const fraction = pixels(style.width) - Math.round(pixels(style.width))
  copy.style.width = `${field.clientWidth + fraction - pixels(style.paddingLeft) - pixels(style.paddingRight)}px`
}

function withCopy<Result>(
  field: HTMLTextAreaElement,
  text: string,
  measure: (copy: HTMLElement) => Result,
): Result {
  const copy = createBeside(
    field,
    'div',
    'all: initial; position: fixed; top: 0; left: 0; visibility: hidden',
  )
  copyTextLayout(field, copy)
  copy.textContent = text
  member(field.ownerDocument, 'documentElement').append(copy)
  try {
    return measure(copy)
  } finally {
    copy.remove()
  }
}

/** The height of the rows of a text, in pixels. */
export const heightOf = (field: HTMLTextAreaElement, text: string): number =>
  // The space keeps an empty last line from having no height.
  withCopy(field, text.replace(/(^|\n)$/, '$1 '), (copy) => copy.getBoundingClientRect().height)

export const rowHeight = (field: HTMLTextAreaElement): number =>
  heightOf(field, '\n'.repeat(9)) / 10

/** The offsets at which the rows of a wrapped line start. */
export function rowStarts(
  field: HTMLTextAreaElement,
  text: string,
  { from, to }: VimRange,
): number[] {
  if (!field.clientWidth || from === to) return [from]
  return withCopy(field, text.slice(from, to), (copy) => {
    const range = member(field.ownerDocument, 'createRange')()
    const node = copy.firstChild as Node
    const boxOf = (index: number): DOMRect | undefined => {
      range.setStart(node, index)
      range.setEnd(node, index + 1)
      return [...range.getClientRects()].at(-1)
    }
    const starts = [0]
    for (let start = 0; ;) {
      const first = boxOf(start)
      const isLower = (index: number): boolean =>
        !!first && (boxOf(index)?.top ?? 0) > first.top + first.height / 2
      let [low, high] = [start, to - from - 1]
      if (!isLower(high)) return starts.map((index) => from + index)
      while (high - low > 1) {
        const middle = (low + high) >> 1
        if (isLower(middle)) high = middle
        else low = middle
      }
      starts.push((start = high))
    }
  })
}

/** A line near the top of what a textarea shows, and how many pixels below the top of all its text it starts. */
function lineNearTop(
  field: HTMLTextAreaElement,
  text: string,
  row: number,
): { line: number; y: number } {
  const style = styleOf(field)
  const padding = pixels(style.paddingTop)
  const box = field.getBoundingClientRect()
  const top = box.top + field.clientTop
  // The middle of the first row that is wholly in the field and in the window.
  const y = Math.ceil((field.scrollTop + Math.max(-top, 0) - padding) / row - 0.25) * row
  const x = box.left + field.clientLeft + (style.direction === 'rtl' ? field.clientWidth - 2 : 1)
  const found = offsetAtPoint(field, x, top + padding + Math.max(y, 0) - field.scrollTop + row / 2)
  const lineStart = (offset: number): number => offset && text.lastIndexOf('\n', offset - 1) + 1
  if (found !== undefined) {
    const line = lineStart(found)
    const end = text.indexOf('\n', line)
    const rows = rowStarts(field, text, { from: line, to: end < 0 ? text.length : end })
    return {
      line,
      y: Math.max(y, 0) - rows.findLastIndex((start) => start <= found) * row,
    }
  }
  // Where the browser cannot tell, a guess is measured, which lays out all the text above it.
  const line = lineStart(Math.floor((text.length * field.scrollTop) / field.scrollHeight))
  return { line, y: line && heightOf(field, text.slice(0, line - 1)) }
}

/** A row that is cut off at the top by more than a quarter does not count as whole. */
const firstWholeRow = (field: HTMLTextAreaElement, row: number): number =>
  Math.max(Math.ceil((field.scrollTop - pixels(styleOf(field).paddingTop)) / row - 0.25), 0)

/** Scrolls by some rows, and leaves none cut off at the top. */
export function scrollRows(field: HTMLTextAreaElement, rows: number): void {
  const row = field.clientHeight && rowHeight(field)
  if (!row) return
  const first = firstWholeRow(field, row) + rows
  field.scrollTo({
    top: first > 0 ? first * row + pixels(styleOf(field).paddingTop) : 0,
    behavior: 'instant',
  })
}

/** What a textarea shows. `top` starts the first whole row, and its line starts `y` pixels below the top of the text. */
export interface Visible {
  readonly top: number
  readonly rows: number
  readonly line: number
  readonly y: number
}

/** `inset` is the height that the status line covers. */
export function visiblePart(
  field: HTMLTextAreaElement,
  text: string,
  inset: number,
): Visible | undefined {
  const row = field.clientHeight && rowHeight(field)
  if (!row) return undefined
  const scrolled = field.scrollTop - pixels(styleOf(field).paddingTop)
  const wanted = firstWholeRow(field, row) * row
  const rows = Math.max(
    Math.floor((scrolled + field.clientHeight - inset - wanted) / row + 0.25),
    1,
  )
  let { line, y } = wanted ? lineNearTop(field, text, row) : { line: 0, y: 0 }
  while (y > wanted + row / 2 && line > 0) {
    const above = line > 1 ? text.lastIndexOf('\n', line - 2) + 1 : 0
    y -= rowStarts(field, text, { from: above, to: line - 1 }).length * row
    line = above
  }
  for (;;) {
    const end = text.indexOf('\n', line)
    const starts = rowStarts(field, text, { from: line, to: end < 0 ? text.length : end })
    const top = starts[Math.max(Math.round((wanted - y) / row), 0)]
    if (top !== undefined || end < 0) return { top: top ?? line, rows, line, y }
    y += starts.length * row
    line = end + 1
  }
}
