import { createBeside, offsetAtPoint, styleOf, windowOf } from './textarea-layout'

/** Scrolls by as little as it takes, in one direction, to make a condition true. */
function scrollUntil(field: HTMLElement, direction: 1 | -1, isEnough: () => boolean): void {
  const start = field.scrollTop
  const tryAt = (distance: number): boolean => {
    field.scrollTo({ top: start + direction * distance, behavior: 'instant' })
    return isEnough()
  }
  let [near, far] = [0, 16]
  while (!tryAt(far) && far < field.scrollHeight) [near, far] = [far, far * 4]
  while (far - near > 1) {
    const middle = (near + far) >> 1
    if (tryAt(middle)) far = middle
    else near = middle
  }
  tryAt(far)
}

function revealRow(
  field: HTMLTextAreaElement,
  cursor: number,
  style: CSSStyleDeclaration,
  inset: number,
): void {
  const box = field.getBoundingClientRect()
  const row = parseFloat(style.lineHeight) || parseFloat(style.fontSize) * 1.2
  const [left, top] = [box.left + field.clientLeft, box.top + field.clientTop]
  const bottom = Math.min(top + field.clientHeight - inset, windowOf(field).innerHeight)
  const edges = [left + 1, left + field.clientWidth - 2]
  const [start = 0, end = 0] = style.direction === 'rtl' ? edges.reverse() : edges
  // NaN, where something covers the field, makes both questions false.
  const offsetAt = (x: number, y: number): number => offsetAtPoint(field, x, y) ?? NaN
  const isAbove = (): boolean => cursor < offsetAt(start, Math.max(top, 0) + row * 0.7)
  const isBelow = (): boolean => cursor > offsetAt(end, bottom - row * 0.7)
  if (isAbove()) scrollUntil(field, -1, () => !isAbove())
  else if (isBelow()) scrollUntil(field, 1, () => !isBelow())
}

function revealColumn(field: HTMLTextAreaElement, cursor: number, font: string): void {
  const pen = (createBeside(field, 'canvas') as HTMLCanvasElement).getContext('2d')
  if (!pen) return
  const { value, scrollLeft, clientWidth } = field
  pen.font = font
  const line = cursor && value.lastIndexOf('\n', cursor - 1) + 1
  const x = pen.measureText(value.slice(line, cursor)).width
  if (x < scrollLeft || x > scrollLeft + clientWidth * 0.9) field.scrollLeft = x - clientWidth / 2
}

/**
 * Scrolls a textarea to an offset, which browsers do not do when a script moves the caret. It asks
 * which text is on show, since measuring the offset's place would mean laying out a copy of the text.
 * `inset` is the height that the status line hides.
 */
export function revealCaret(field: HTMLTextAreaElement, cursor: number, inset: number): void {
  const scrollsDown = field.scrollHeight > field.clientHeight
  const scrollsAcross = field.scrollWidth > field.clientWidth
  if (!scrollsDown && !scrollsAcross) return
  const style = styleOf(field)
  if (scrollsAcross) revealColumn(field, cursor, `${style.fontSize} ${style.fontFamily}`)
  if (scrollsDown) revealRow(field, cursor, style, inset)
}
