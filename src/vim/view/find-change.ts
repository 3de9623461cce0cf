import type { VimChange } from '../text/editor'
import { detach } from '../text/text'

const BLOCK = 4_096

const isLowSurrogate = (unit = ''): boolean => unit >= '\udc00' && unit <= '\udfff'

/** How far two texts agree, up to a limit. `same` compares one stretch of them. */
function agreement(limit: number, same: (from: number, to: number) => boolean): number {
  let length = 0
  for (let size = BLOCK; size >= 1; size /= 8) {
    while (length + size <= limit && same(length, length + size)) length += size
  }
  return length
}

/**
 * The one edit that turns a text into another. Where several would, as in `aa` to `aaa`, it is the
 * one that ends at the caret.
 */
export function findChange(before: string, after: string, caret: number): VimChange {
  const shorter = Math.min(before.length, after.length)
  const sameEnd = (from: number, to: number): boolean =>
    before.slice(before.length - to, before.length - from) ===
    after.slice(after.length - to, after.length - from)
  let end = agreement(Math.min(shorter, after.length - caret), sameEnd)
  let from = agreement(shorter - end, (a, b) => before.slice(a, b) === after.slice(a, b))
  // A script that sets the value leaves the caret at the end, far from what it changed.
  end = end + agreement(shorter - end - from, (a, b) => sameEnd(end + a, end + b))
  if (from > 0 && isLowSurrogate(after[from] ?? before[from])) from--
  if (isLowSurrogate(after[after.length - end])) end--
  return {
    from,
    removed: detach(before.slice(from, before.length - end)),
    inserted: detach(after.slice(from, after.length - end)),
  }
}
