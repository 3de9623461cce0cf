import { MAX_LENGTH, readInFull } from './parse'
import type { Suggest } from './read-name'
import { readPlain } from './read-plain'
import { shortcutText } from './step'

export const noSuggestion: Suggest = () => undefined

/** `normalizeShortcut` for text that may be one of thousands: its errors have no suggestion. */
export const normalizeInBulk = (text: string): string =>
  shortcutText((text.length <= MAX_LENGTH && readPlain(text)) || readInFull(text, noSuggestion))
