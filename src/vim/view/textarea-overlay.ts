import { member, pathFrom, tagOf } from '../../keymap/plugin-host'
import { listen } from '../listen'
import type { VimHighlights, VimRange } from '../text/editor'
import { createBeside, hasFocus, overrideStyle, pixels, styleOf, windowOf } from './dom'
import { copyTextLayout } from './textarea-copy'
import { layoutMeasurer, type Layout } from './textarea-layout'

/**
 * What Vim draws over a textarea while that has the focus: the status line, a block selection and
 * the matches of a search. It takes no room in the page and no clicks.
 */
export interface Overlay {
  /** Gives the element for the status line, for which the textarea gets more padding at the bottom. */
  reserveBar(): HTMLElement
  /** Where the textarea shows its text, less what the status line hides. */
  layout(): Layout | undefined
  /** Whether Vim has the keys. If not, the textarea looks as it did. */
  setActive(active: boolean): void
  highlight(highlights: VimHighlights): void
  remove(): void
}

const BAR_HEIGHT = 21
const MATCH_COLOR = 'var(--keychart-vim-match, rgb(255 196 0 / 0.35))'
const BLOCK_COLOR = 'var(--keychart-vim-selection, rgb(60 130 255 / 0.35))'

/** The colour behind an element, so that text which scrolls under the status line does not show through. */
const backdropOf = (field: Element): string =>
  pathFrom(field)
    .flatMap((node) => (tagOf(node) ? styleOf(node as Element).backgroundColor : []))
    .find((color) => color && !/^(?:transparent|rgba\()|\//.test(color)) ?? 'Canvas'

export function createOverlay(field: HTMLTextAreaElement): Overlay {
  const make = (name: string, css: string): HTMLElement => createBeside(field, name, css)
  // With `contain: strict`, a new message or match does not make the browser lay out the textarea.
  const root = make(
    'keychart-vim-overlay',
    'all: initial; position: absolute; overflow: hidden; contain: strict; pointer-events: none; color-scheme: inherit',
  )
  // In a shadow root, the copy of the text is no part of the text of the elements around it.
  const marks = make(
    'div',
    'position: absolute; color: transparent; user-select: none; forced-color-adjust: none',
  )
  marks.inert = true
  marks.setAttribute('aria-hidden', 'true')
  root.attachShadow({ mode: 'open' }).append(marks, make('slot', ''))
  let bar: HTMLElement | undefined
  let highlights: VimHighlights = { block: [], matches: undefined }
  let active = false
  /** Where the textarea was when the overlay was last drawn. */
  let place = ''
  let restorePadding: (() => void) | undefined
  let stopFollowing: (() => void) | undefined
  let stopListening: (() => void) | undefined
  let cancelFrame: (() => void) | undefined

  const inset = (): number => (bar && active ? BAR_HEIGHT : 0)
  const { measure, release } = layoutMeasurer(field)
  const layout = (): Layout | undefined => measure(inset())
  const hasMarks = (): boolean => highlights.block.length > 0 || !!highlights.matches
  const isShown = (): boolean => active && (!!bar || hasMarks()) && hasFocus(field)

  function pad(): void {
    if (restorePadding || !inset() || !field.isConnected) return
    restorePadding = overrideStyle(field, {
      'padding-bottom': `${pixels(styleOf(field).paddingBottom) + BAR_HEIGHT}px`,
      'scroll-padding-bottom': `${BAR_HEIGHT}px`,
    })
  }

  function drawMarks(style: CSSStyleDeclaration): void {
    const text = hasMarks() ? field.value : ''
    const visible = text ? layout()?.viewport() : undefined
    if (!visible) return marks.replaceChildren()
    const start = visible.line
    let end = start
    for (let lines = 0; lines <= visible.rows + 1 && end < text.length; lines++)
      end = text.indexOf('\n', end) + 1 || text.length
    const isBlock = highlights.block.length > 0
    const ranges: readonly VimRange[] = isBlock
      ? highlights.block
      : (highlights.matches?.(start, end) ?? [])
    const nodes: (Node | string)[] = []
    let at = start
    for (const { from, to } of ranges.filter((range) => range.from >= start && range.from < end)) {
      const mark = make(
        'mark',
        `color: inherit; background: ${isBlock ? BLOCK_COLOR : MATCH_COLOR}`,
      )
      mark.textContent = text.slice(from, to)
      nodes.push(text.slice(at, from), mark)
      at = to
    }
    copyTextLayout(field, marks)
    marks.style.left = `${pixels(style.paddingLeft) - field.scrollLeft}px`
    marks.style.top = `${pixels(style.paddingTop) + visible.y - field.scrollTop}px`
    marks.replaceChildren(...nodes, text.slice(at, end))
  }

  function draw(): void {
    cancelFrame?.()
    if (!isShown()) return
    const style = styleOf(field)
    const [box, own] = [field.getBoundingClientRect(), root.getBoundingClientRect()]
    // The overlay is moved by its distance from the textarea, which works in any positioned ancestor.
    const scale = box.width / field.offsetWidth || 1
    Object.assign(root.style, {
      left: `${pixels(root.style.left) + (box.left - own.left) / scale + field.clientLeft}px`,
      top: `${pixels(root.style.top) + (box.top - own.top) / scale + field.clientTop}px`,
      width: `${field.clientWidth}px`,
      height: `${field.clientHeight}px`,
      zIndex: style.zIndex,
      color: style.color,
      borderRadius: style.borderRadius,
    })
    place = [field.offsetLeft, field.offsetTop].join()
    if (bar) bar.style.background = backdropOf(field)
    drawMarks(style)
  }

  function drawSoon(): void {
    const view = windowOf(field)
    if (cancelFrame || !view.requestAnimationFrame || !isShown()) return
    const frame = view.requestAnimationFrame(draw)
    cancelFrame = (): void => {
      view.cancelAnimationFrame(frame)
      cancelFrame = undefined
    }
  }

  /** No event reports that the page has moved the textarea, so its position is checked on each key. */
  function followIfMoved(): void {
    if (root.isConnected && place !== [field.offsetLeft, field.offsetTop].join()) drawSoon()
  }

  /** Runs on each change of focus, since by then the textarea may be in another place or another window. */
  function update(): void {
    stopFollowing?.()
    stopFollowing = undefined
    pad()
    if (!active || !hasFocus(field)) release()
    if (!isShown()) return root.remove()
    // Inside a label, the status line would become part of the textarea's name. Directly after the
    // textarea, it would break a page's `textarea:focus + label`.
    const neighbour = field.closest('label') ?? field
    if (root.parentNode !== neighbour.parentNode) member(neighbour.parentNode, 'append')?.(root)
    if (neighbour.slot) root.slot = neighbour.slot
    root.style.left = root.style.top = '0px'
    const view = windowOf(field)
    const observer = view.ResizeObserver && new view.ResizeObserver(drawSoon)
    for (const element of [field, field.parentElement, member(field.ownerDocument, 'body')])
      if (element) observer?.observe(element)
    const stop = listen(
      view,
      { scroll: drawSoon, resize: drawSoon, animationend: drawSoon, transitionend: drawSoon },
      true,
    )
    stopFollowing = (): void => {
      stop()
      observer?.disconnect()
    }
    draw()
  }

  return {
    layout,
    reserveBar: () =>
      (bar = root.appendChild(
        make(
          'div',
          'all: initial; position: absolute; inset: auto 0 0; color: inherit; color-scheme: inherit; pointer-events: none',
        ),
      )),
    setActive(next): void {
      if (next === active) return
      active = next
      stopListening ??= listen(field, {
        focus: update,
        blur: update,
        scroll: drawSoon,
        input: () => hasMarks() && drawSoon(),
        keydown: followIfMoved,
      })
      update()
    },
    highlight(next): void {
      highlights = next
      if (isShown() !== root.isConnected) update()
      drawSoon()
    },
    remove(): void {
      active = false
      update()
      cancelFrame?.()
      stopListening?.()
      restorePadding?.()
      restorePadding = undefined
    },
  }
}
