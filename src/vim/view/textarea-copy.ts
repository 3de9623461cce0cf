// A textarea does not say where its text is, so a few of its lines are laid out in a hidden copy.
import { member } from '../../keymap/plugin-host'
import { createBeside, pixels, styleOf } from './dom'

const TEXT_STYLES = `fontFamily fontSize fontStyle fontWeight fontStretch fontKerning fontVariantLigatures
  fontFeatureSettings fontVariationSettings letterSpacing wordSpacing lineHeight tabSize textAlign textIndent
  textTransform textRendering direction whiteSpace overflowWrap wordBreak lineBreak hyphens`

/** Makes an element lay text out as the textarea does. */
export function copyTextLayout(field: HTMLTextAreaElement, copy: HTMLElement): void {
  const style = styleOf(field)
  for (const name of TEXT_STYLES.split(/\s+/) as 'fontFamily'[]) copy.style[name] = style[name]
  // `clientWidth` is rounded, and a fraction of a pixel can decide where a line wraps.
  const fraction = pixels(style.width) - Math.round(pixels(style.width))
  copy.style.width = `${field.clientWidth + fraction - pixels(style.paddingLeft) - pixels(style.paddingRight)}px`
}

/** Measures text as a textarea would lay it out. All lengths are in pixels. */
export interface TextCopy {
  readonly rowHeight: number
  /** The height of some lines. */
  heightOf(lines: string): number
  /** How far from the left edge a piece of a line ends. */
  endOf(start: string): number
  /** The indexes at which the rows of a wrapped line start. */
  rowStarts(line: string): number[]
}

export function createTextCopy(field: HTMLTextAreaElement): TextCopy {
  const copy = createBeside(
    field,
    'div',
    'all: initial; position: fixed; top: 0; left: 0; visibility: hidden; contain: content',
  )
  const node = copy.appendChild(member(field.ownerDocument, 'createTextNode')(''))
  const range = member(field.ownerDocument, 'createRange')()
  copyTextLayout(field, copy)

  /** The copy stays in the page until the running script ends, since one key may measure many lines. */
  function layOut(text: string): void {
    node.data = text
    if (copy.isConnected) return
    member(field.ownerDocument, 'documentElement').append(copy)
    queueMicrotask(() => copy.remove())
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

  const rowHeight = heightOf('\n'.repeat(9)) / 10
  return {
    rowHeight,
    heightOf,
    endOf(start): number {
      layOut(`${start}.`)
      return boxOf(start.length)?.left ?? 0
    },
    rowStarts(line): number[] {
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
    },
  }
}
