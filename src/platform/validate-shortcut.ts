import { alternativesOf, type Keys } from '../parser/keys'
import { parseSteps } from '../parser/parse'
import { ShortcutError } from '../parser/shortcut-error'
import type { Platform } from '../parser/step'
import { shortcutWarnings, type ShortcutWarning } from '../parser/warnings'
import { detectPlatform } from './detect-platform'

/** What `validateShortcut` found. */
export interface ShortcutValidation {
  /** There are no errors. There may be warnings. */
  readonly valid: boolean
  /** The first fault of each alternative that cannot be read. */
  readonly errors: readonly ShortcutError[]
  /** What speaks against the alternatives that can. */
  readonly warnings: readonly ShortcutWarning[]
}

/**
 * Checks a shortcut without throwing. Errors say why it cannot be read, and warnings why it may
 * serve badly on `platform`, by default the one that the page runs on.
 */
export function validateShortcut(
  keys: Keys,
  options?: { readonly platform?: Platform | undefined },
): ShortcutValidation {
  const platform = options?.platform ?? detectPlatform()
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
