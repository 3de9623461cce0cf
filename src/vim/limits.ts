/** A command that was stopped because it would have hung the page. */
export class VimError extends Error {
  override readonly name = 'VimError'
}

/**
 * An ordinary failure with a message, such as a pattern that is not found. It ends a macro and shows
 * in `vim.error`, but never reaches the keymap's `onError`.
 */
export class CommandError extends Error {}

/** A command that was left out, and that the rest of a mapping or macro can do without. */
export class SkippedCommand extends CommandError {}

export function fail(message: string): never {
  throw new CommandError(message)
}

export const MAX_COUNT = 1_000_000
/** How often mappings may expand without one key reaching the grammar. */
export const MAX_MAPPING_DEPTH = 1_000
/** How many keys one typed key may play, and for how many milliseconds. */
const MAX_KEYS = 100_000
const MAX_TIME = 2_000
/** How deep `:normal` may call itself. */
export const MAX_NESTING = 100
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

/** Counts the work that one typed key causes, and throws when there is no end to it. */
export interface Budget {
  reset(): void
  /** Counts one played key, or one line of a `:global`. */
  spend(): void
}

// The time limit starts after this many played keys, so that one slow command is not taken for a loop.
const FREE_KEYS = 50

export function createBudget(): Budget {
  let keys = 0
  let started = 0
  return {
    reset(): void {
      keys = 0
    },
    spend(): void {
      if (++keys < FREE_KEYS) return
      // Real time, not the keymap's clock: a simulated clock stands still while the page hangs.
      const now = performance.now()
      if (keys === FREE_KEYS) started = now
      if (keys <= MAX_KEYS && now - started <= MAX_TIME) return
      throw new VimError(
        `Stopped after ${formatNumber(keys - 1)} keys: a macro, mapping or count is too long or never ends.`,
      )
    },
  }
}
