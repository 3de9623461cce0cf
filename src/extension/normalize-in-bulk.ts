import { MAX_LENGTH, readInFull } from '../parser/parse'
import type { Suggest } from '../parser/read-name'
import { readPlain } from '../parser/read-plain'
import { shortcutText } from '../parser/step'

export const noSuggestion: Suggest = () => undefined

/** `normalizeShortcut` for text that may be one of thousands: its errors have no suggestion. */
export const normalizeInBulk = (text: string): string =>
  shortcutText((text.length <= MAX_LENGTH && readPlain(text)) || readInFull(text, noSuggestion))
