import type { Keys } from '../parser/keys'
import type { Platform } from '../parser/step'
import { validate, type ShortcutValidation } from '../parser/validate'
import { detectPlatform } from './detect-platform'

/**
 * Checks a shortcut without throwing. Errors say why it cannot be read, and warnings why it may
 * serve badly on `platform`, by default the one that the page runs on.
 */
export const validateShortcut = (
  keys: Keys,
  options?: { readonly platform?: Platform | undefined },
): ShortcutValidation => validate(keys, options?.platform ?? detectPlatform())
