import { formatNumber, MAX_KEYS, MAX_TIME } from '../limits'
import { VimError } from '../vim-error'

/** Counts the work that one typed key causes, and throws when there is no end to it. */
export interface Budget {
  reset(): void
  spend(): void
}

// A single slow command is not an endless one.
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
