// A textarea does not say where its text is, so a few of its lines are laid out in a hidden copy.
import { member } from '../../keymap/plugin-host'
import { detach } from '../text/text'
import { createBeside, hasFocus, pixels, styleOf } from './dom'

const TEXT_STYLES =
  `fontFamily fontSize fontStyle fontWeight fontStretch fontKerning fontVariantLigatures
  fontFeatureSettings fontVariationSettings letterSpacing wordSpacing lineHeight tabSize textAlign textIndent
  textTransform textRendering direction whiteSpace overflowWrap wordBreak lineBreak hyphens`.split(
    /\s+/,
  ) as 'fontFamily'[]

/** Makes an element lay text out as the textarea does. */
export function copyTextLayout(field: HTMLTextAreaElement, copy: HTMLElement): void {
  const style = styleOf(field)
  for (const name of TEXT_STYLES) copy.style[name] = style[name]
  // `clientWidth` is rounded, and a fraction of a pixel can decide where a line wraps.
  const fraction = pixels(style.width) - Math.round(pixels(style.width))
  copy.style.width = `${field.clientWidth + fraction - pixels(style.paddingLeft) - pixels(style.paddingRight)}px`
}

/** A string that changes whenever a style changes where the textarea's lines wrap. */
export function textLayoutKey(field: HTMLTextAreaElement): string {
  const style = styleOf(field)
  const lengths = [field.clientWidth, style.width, style.paddingLeft, style.paddingRight]
  return [...lengths, ...TEXT_STYLES.map((name) => style[name])].join()
}

/** Measures text as a textarea would lay it out. All lengths are in pixels. */
export interface TextCopy {
  readonly rowHeight: number
  /** The height of some lines. */
  heightOf(lines: string): number
  /** How far from the left edge a piece of a line ends. */
  endOf(start: string): number
  /** The indexes at which the rows of a wrapped line start. */
  rowStarts(line: string): readonly number[]
  /** Takes the copy out of the page until it is next needed. */
  remove(): void
}

const MOST_CACHED_LINES = 500
const LONG_TEXT = 20_000

export function createTextCopy(field: HTMLTextAreaElement): TextCopy {
  // With `contain: strict`, new text in the copy does not make the browser lay out the page.
  const frame = createBeside(
    field,
    'div',
    'all: initial; position: fixed; top: 0; left: 0; width: 0; height: 0; visibility: hidden; contain: strict',
  )
  const copy = frame.appendChild(
    createBeside(field, 'div', 'all: initial; display: block; visibility: hidden'),
  )
  const node = copy.appendChild(member(field.ownerDocument, 'createTextNode')(''))
  const range = member(field.ownerDocument, 'createRange')()
  const rowsOfLines = new Map<string, readonly number[]>()
  let isInUse = false
  copyTextLayout(field, copy)

  /**
   * Adding the copy to the page makes Chromium walk over every line of the textarea, so while that
   * has the focus the copy is only emptied between keys.
   */
  function release(): void {
    isInUse = false
    node.data = ''
    // A web font that arrives late moves the wraps. Only in a long text does the height surely show it.
    if (field.textLength < LONG_TEXT) rowsOfLines.clear()
    if (!hasFocus(field)) frame.remove()
  }

  function layOut(text: string): void {
    node.data = text
    if (!frame.isConnected) member(field.ownerDocument, 'documentElement').append(frame)
    if (!isInUse) queueMicrotask(release)
    isInUse = true
  }

  function heightOf(lines: string): number {
    // The space keeps an empty last line from having no height.
    layOut(lines.endsWith('\n') || !lines ? `${lines} ` : lines)
    return copy.getBoundingClientRect().height
  }

  function boxOf(index: number): DOMRect | undefined {
    range.setStart(node, index)
    range.setEnd(node, index + 1)
    return [...range.getClientRects()].at(-1)
  }

  function measureRows(line: string): number[] {
    const starts = [0]
    if (heightOf(line) < rowHeight * 1.5) return starts
    for (let start = 0; ;) {
      const first = boxOf(start)
      const isLower = (index: number): boolean =>
        !!first && (boxOf(index)?.top ?? 0) > first.top + first.height / 2
      let [low, high] = [start, line.length - 1]
      if (!isLower(high)) return starts
      while (high - low > 1) {
        const middle = (low + high) >> 1
        if (isLower(middle)) high = middle
        else low = middle
      }
      starts.push((start = high))
    }
  }

  const rowHeight = heightOf('\n'.repeat(9)) / 10
  return {
    rowHeight,
    heightOf,
    endOf(start): number {
      layOut(`${start}.`)
      return boxOf(start.length)?.left ?? 0
    },
    rowStarts(line): readonly number[] {
      const known = rowsOfLines.get(line)
      if (known) return known
      if (rowsOfLines.size >= MOST_CACHED_LINES) rowsOfLines.clear()
      const starts = measureRows(line)
      rowsOfLines.set(detach(line), starts)
      return starts
    },
    remove: () => frame.remove(),
  }
}
