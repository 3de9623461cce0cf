import { alternativesOf, type Keys } from './keys'
import { parseSteps } from './parse'
import { ShortcutError } from './shortcut-error'
import type { Platform } from './step'
import { shortcutWarnings, type ShortcutWarning } from './warnings'

/** What `validateShortcut` found. */
export interface ShortcutValidation {
  /** There are no errors. There may be warnings. */
  readonly valid: boolean
  /** The first fault of each alternative that cannot be read. */
  readonly errors: readonly ShortcutError[]
  /** What speaks against the alternatives that can. */
  readonly warnings: readonly ShortcutWarning[]
}

/** Checks each alternative on its own, and never throws. */
export function validate(keys: Keys, platform: Platform): ShortcutValidation {
  const errors: ShortcutError[] = []
  const warnings = new Map<string, ShortcutWarning>()
  for (const alternative of [keys].flat())
    try {
      for (const text of alternativesOf([alternative]))
        for (const warning of shortcutWarnings(parseSteps(text), platform))
          warnings.set(warning.message, warning)
    } catch (error) {
      errors.push(
        error instanceof ShortcutError ? error : new ShortcutError('', 0, 'expected a string'),
      )
    }
  return { valid: !errors.length, errors, warnings: [...warnings.values()] }
}
