import { member } from '../../keymap/plugin-host'
import { breaksIn } from '../text/text'
import { hasFocus, overrideStyle, pixels, styleOf, windowOf } from './dom'
import { createTextCopy, textLayoutKey, type TextCopy } from './textarea-copy'

/** The start of a line, and how many pixels below the top of the text it is. */
export interface LinePlace {
  readonly line: number
  readonly y: number
}

/** Where a textarea shows its text, as long as the text stays the same. */
export interface Layout {
  /** The offsets at which the rows of the line that starts at an offset start. */
  rowStarts(line: number): number[]
  /** The first wholly visible row, the place of its line, and how many rows fit. */
  viewport(): LinePlace & { readonly top: number; readonly rows: number }
  /** Scrolls by some rows, and leaves none cut off at the top. */
  scroll(rows: number): void
  /** Scrolls to an offset, which browsers do not do when a script moves the caret. */
  reveal(offset: number): void
  /** The place that was last looked up. The next lookup measures from it, since it is mostly near. */
  recent(): LinePlace
}

/** Up to this many characters away, a line's place is measured in the copy. For one further off, the browser is asked. */
const NEAR = 6_000
const TOP: LinePlace = { line: 0, y: 0 }

function createLayout(
  field: HTMLTextAreaElement,
  text: string,
  inset: number,
  copy: TextCopy,
  recent: LinePlace,
): Layout {
  const style = styleOf(field)
  const padding = pixels(style.paddingTop)
  const row = copy.rowHeight
  const lineStart = (offset: number): number => offset && text.lastIndexOf('\n', offset - 1) + 1
  const lineEnd = (offset: number): number =>
    (text.indexOf('\n', offset) + 1 || text.length + 1) - 1
  const scrollTo = (top: number): void =>
    void (top !== field.scrollTop && field.scrollTo({ top, behavior: 'instant' }))
  // If the text is as high as its lines, none of them wraps, and places can simply be counted.
  const textHeight = field.scrollHeight - padding - pixels(style.paddingBottom)
  const isUnwrapped =
    field.scrollHeight > field.clientHeight &&
    Math.abs((breaksIn(text) + 1) * row - textHeight) < row / 2

  const rowStarts = (line: number): number[] =>
    isUnwrapped
      ? [line]
      : copy.rowStarts(text.slice(line, lineEnd(line))).map((index) => line + index)
  const rowInLine = (offset: number): number =>
    rowStarts(lineStart(offset)).findLastIndex((start) => start <= offset)
  /** A row that is cut off at the top by more than a quarter does not count as whole. */
  const firstRowAt = (scrollTop: number): number =>
    Math.max(Math.ceil((scrollTop - padding) / row - 0.25), 0)

  /** Asks the browser which line is at the top. It cannot tell where something covers the field. */
  function topVisibleLine(): LinePlace | undefined {
    const box = field.getBoundingClientRect()
    const scale = box.height / field.offsetHeight
    const top = box.top + field.clientTop * scale
    const y = firstRowAt(field.scrollTop + Math.max(-top / scale, 0)) * row
    const x =
      box.left +
      (field.clientLeft + (style.direction === 'rtl' ? field.clientWidth - 2 : 1)) * scale
    const root = field.getRootNode()
    const shadowRoots = root === field.ownerDocument ? [] : [root as ShadowRoot]
    const findCaret = member(field.ownerDocument, 'caretPositionFromPoint')
    const caret = findCaret?.(x, top + (padding + y - field.scrollTop + row / 2) * scale, {
      shadowRoots,
    })
    if (caret?.offsetNode !== field) return undefined
    return { line: lineStart(caret.offset), y: y - rowInLine(caret.offset) * row }
  }

  /** The place of a line, from that of another. */
  function placeOf(line: number, known = TOP): LinePlace {
    const [low, high] = [Math.min(line, known.line), Math.max(line, known.line)]
    const between = text.slice(low, high)
    const distance =
      isUnwrapped || !between ? breaksIn(between) * row : copy.heightOf(between.slice(0, -1))
    return { line, y: known.y + (line < known.line ? -distance : distance) }
  }

  /** The place of any line. For one that is far away it scrolls there by estimate, and measures the rest. */
  function find(line: number): LinePlace {
    if (isUnwrapped || Math.abs(line - recent.line) < NEAR) return (recent = placeOf(line, recent))
    let known = line < NEAR ? undefined : topVisibleLine()
    for (let tries = 0; known && Math.abs(line - known.line) > NEAR && tries < 4; tries++) {
      scrollTo(known.y + ((line - known.line) / text.length) * textHeight)
      known = topVisibleLine() ?? known
    }
    return (recent = placeOf(line, known))
  }

  function viewport(): ReturnType<Layout['viewport']> {
    const wanted = firstRowAt(field.scrollTop) * row
    const bottom = field.scrollTop - padding + field.clientHeight - inset
    const rows = Math.max(Math.floor((bottom - wanted) / row + 0.25), 1)
    const distance = Math.round((text.length * (wanted - recent.y)) / textHeight)
    const estimate = lineStart(Math.max(Math.min(recent.line + distance, text.length), 0))
    const isFar = !isUnwrapped && Math.abs(distance) > NEAR
    let { line, y } = (isFar ? topVisibleLine() : undefined) ?? placeOf(estimate, recent)
    while (y > wanted + row / 2 && line > 0) {
      line = lineStart(line - 1)
      y -= rowStarts(line).length * row
    }
    for (; ; line = lineEnd(line) + 1) {
      const starts = rowStarts(line)
      const top = starts[Math.max(Math.round((wanted - y) / row), 0)]
      if (top !== undefined || lineEnd(line) === text.length)
        return { top: top ?? line, rows, line, y }
      y += starts.length * row
    }
  }

  function revealRow(offset: number): void {
    const before = field.scrollTop
    const top = find(lineStart(offset)).y + rowInLine(offset) * row + padding
    // A field that is taller than the window shows only a part of its height.
    const box = field.getBoundingClientRect()
    const { innerHeight } = windowOf(field)
    const isCutOff =
      box.height > innerHeight && box.top < innerHeight - row * 2 && box.bottom > row * 2
    const above = isCutOff ? Math.max(-box.top, 0) : 0
    const height = Math.min(field.clientHeight - inset, isCutOff ? innerHeight - box.top : Infinity)
    const slack = row / 4
    if (top + slack < before + above) scrollTo(top > padding ? top - above : 0)
    else scrollTo(top + row - slack > before + height ? top + row - height : before)
  }

  return {
    rowStarts,
    viewport,
    recent: () => recent,
    scroll(rows): void {
      const first = firstRowAt(field.scrollTop) + rows
      scrollTo(first > 0 ? first * row + padding : 0)
    },
    reveal(offset): void {
      const { scrollLeft, scrollWidth, clientWidth } = field
      if (field.scrollHeight > field.clientHeight) revealRow(offset)
      if (scrollWidth <= clientWidth) return
      const x = copy.endOf(text.slice(lineStart(offset), offset))
      if (x < scrollLeft || x > scrollLeft + clientWidth * 0.9)
        field.scrollLeft = x - clientWidth / 2
    },
  }
}

/** Gives a textarea's layout, which is kept for as long as its text, size and font stay the same. */
export interface LayoutMeasurer {
  /** Undefined while the textarea is not displayed. `inset` is the height that the status line hides. */
  measure(inset: number): Layout | undefined
  /** Undoes what measuring has done to the page. Call it when the textarea loses the focus. */
  release(): void
}

export function layoutMeasurer(field: HTMLTextAreaElement): LayoutMeasurer {
  let last: { readonly text: string; readonly size: string; readonly layout: Layout } | undefined
  let styled: { readonly style: string; readonly copy: TextCopy } | undefined
  let restoreAnchoring: (() => void) | undefined

  function measure(inset: number): Layout | undefined {
    if (!field.clientHeight) return undefined
    const style = textLayoutKey(field)
    const text = field.value
    // After each scroll, Chromium would walk over all the lines above to find one to anchor to.
    if (text.length > NEAR && hasFocus(field))
      restoreAnchoring ??= overrideStyle(field, { 'overflow-anchor': 'none' })
    const size = [field.clientHeight, field.scrollHeight, inset].join()
    // A web font that arrives late changes the height of the same text, and no style.
    const hasRewrapped = last?.text === text && last.size !== size
    if (styled?.style !== style || hasRewrapped) {
      styled?.copy.remove()
      styled = { style, copy: createTextCopy(field) }
      last = undefined
    }
    if (!styled.copy.rowHeight) return undefined
    if (last?.text === text) return last.layout
    // An edit moves no line that starts before it.
    const recent = last?.layout.recent() ?? TOP
    const stays = text.slice(0, recent.line) === last?.text.slice(0, recent.line)
    last = {
      text,
      size,
      layout: createLayout(field, text, inset, styled.copy, stays ? recent : TOP),
    }
    return last.layout
  }

  function release(): void {
    styled?.copy.remove()
    restoreAnchoring?.()
    restoreAnchoring = undefined
  }

  return { measure, release }
}
