import { VimError } from './vim-error'

export const MAX_COUNT = 1_000_000
/** How often mappings may expand without one key reaching the grammar. */
export const MAX_MAPPING_DEPTH = 1_000
/** How many keys one typed key may play, and for how many milliseconds. */
export const MAX_KEYS = 100_000
export const MAX_TIME = 2_000
/** How many UTF-16 units one typed key may add to the text. */
const MAX_GROWTH = 5_000_000
/** How many lines it may add to a textarea, where the browser lays out every one at once. */
export const MAX_TEXTAREA_LINES = 100_000

export const formatNumber = (value: number): string => value.toLocaleString('en')

export function checkGrowth(amount: number, limit = MAX_GROWTH, unit = 'characters'): void {
  if (amount <= limit) return
  throw new VimError(
    `The command is too large: it would add ${formatNumber(amount)} ${unit}, and the limit is ${formatNumber(limit)}.`,
  )
}

/** Repeats text by a count that the user typed. */
export function repeatText(text: string, count: number): string {
  if (count > 1) checkGrowth(text.length * count)
  return text.repeat(count)
}
