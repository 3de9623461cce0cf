import type { TextObject } from './region'
import { isBlank } from './text'

interface Element {
  readonly from: number
  readonly innerFrom: number
  readonly innerTo: number
  readonly to: number
}

const TAG = /<(\/?)([^\s<>/!?][^\s<>/]*)(?:[\s/][^<>]*)?>/g

/** The elements that hold a range, innermost first. A tag with no partner, such as `<br>`, is passed over. */
function elementsAround(source: string, low: number, high: number): Element[] {
  const open = new Map<string, { from: number; innerFrom: number }[]>()
  const found: Element[] = []
  for (const { 0: tag, 1: slash, 2: written = '', index } of source.matchAll(TAG)) {
    const name = written.toLowerCase()
    const end = index + tag.length
    const stack = open.get(name) ?? []
    open.set(name, stack)
    if (!slash && !tag.endsWith('/>')) stack.push({ from: index, innerFrom: end })
    const start = slash ? stack.pop() : undefined
    if (start && start.from <= low && high < end) found.push({ ...start, innerTo: index, to: end })
  }
  return found.sort((a, b) => b.from - a.from)
}

/** `it` and `at` */
export const tagObject: TextObject = (buffer, { count = 1, mode }, around) => {
  const { text, anchor, cursor } = buffer
  const isSelection = anchor !== cursor
  const start =
    isBlank(text.at(cursor)) && text.isInIndent(cursor) ? text.skipBlanks(cursor) : cursor
  const [low, high] = isSelection
    ? [Math.min(anchor, cursor), Math.max(anchor, cursor)]
    : [start, start]
  const isSelected = (from: number, to: number): boolean =>
    isSelection && from === low && text.previous(to) === high
  const elements = elementsAround(text.slice(0, text.length), low, high)
  const element = elements.filter(({ from, to }) => !isSelected(from, to))[count - 1]
  if (!element) return false
  // A second `it` takes the tags too.
  const isOuter = around || isSelected(element.innerFrom, element.innerTo)
  const [from, to] = isOuter ? [element.from, element.to] : [element.innerFrom, element.innerTo]
  if (mode !== 'normal' && from === to) {
    buffer.anchor = element.from
    buffer.moveTo(element.to - 1)
    return 'inclusive'
  }
  buffer.anchor = from
  buffer.moveTo(mode === 'normal' ? to : text.previous(to))
  return mode === 'normal' ? 'exact' : 'inclusive'
}
