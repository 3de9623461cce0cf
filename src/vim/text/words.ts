import { BLANK, type Step, type Walker } from './walker'

// Each function moves over one word and returns false if the text ended first. As in Vim, the
// walker then stays wherever it got to.

/** `w`. With `withinLine` it stops at the line's end, as the last word under an operator does. */
export function toNextWord(walker: Walker, withinLine: boolean): boolean {
  const stops = (step: Step): boolean => step === 'edge' || (withinLine && step !== 'character')
  const kind = walker.kind()
  const first = walker.forward()
  if (first === 'edge' || (first === 'end' && walker.at === walker.text.length)) return false
  if (stops(first)) return true
  while (kind !== BLANK && walker.kind() === kind) if (stops(walker.forward())) return true
  while (walker.kind() === BLANK && !walker.isOnEmptyLine()) if (stops(walker.forward())) break
  return true
}

/** `b`. With `stay`, the start of a word is far enough. It gives `edge` if it has moved, and reached the start of the text. */
export function toWordStart(walker: Walker, stay = false): boolean | 'edge' {
  const kind = walker.kind()
  if (walker.back() === 'edge') return false
  if (!stay || kind === BLANK || kind === walker.kind()) {
    while (walker.kind() === BLANK) {
      if (walker.isOnEmptyLine()) return true
      if (walker.back() === 'edge') return 'edge'
    }
    if (!walker.leaveRun('back')) return 'edge'
  }
  walker.forward()
  return true
}

/** `e`. With `stay`, the end of a word is far enough; with `emptyLines`, so is an empty line. */
export function toWordEnd(walker: Walker, stay = false, emptyLines = false): boolean {
  const kind = walker.kind()
  if (walker.forward() === 'edge') return false
  if (!stay || kind === BLANK || kind === walker.kind()) {
    while (walker.kind() === BLANK) {
      if (emptyLines && walker.isOnEmptyLine()) return true
      if (walker.forward() === 'edge') return false
    }
    if (!walker.leaveRun('forward')) return false
  }
  walker.back()
  return true
}

/** `ge`. With `withinLine` it stops at the end of the line above. */
export function toPreviousWordEnd(walker: Walker, withinLine = false): boolean | 'edge' {
  const stops = (step: Step): boolean => step === 'edge' || (withinLine && step === 'line')
  const kind = walker.kind()
  const first = walker.back()
  if (stops(first)) return first !== 'edge'
  while (kind !== BLANK && walker.kind() === kind) if (stops(walker.back())) return 'edge'
  while (walker.kind() === BLANK && !walker.isOnEmptyLine()) if (stops(walker.back())) return 'edge'
  return true
}
