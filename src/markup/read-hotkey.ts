import { convertShortcut } from '../dialects/index'
import { MAX_LENGTH } from '../extension/text'

// A comma is a key where one is due: at the start, and after a plus or a space.
const ALTERNATIVE = /(.(?:[+ ]+.?|[^,])*),?/gsy

/**
 * The alternatives in a `data-hotkey`. As in @github/hotkey, one that names no key leaves the
 * others working. The first fault goes to `report`.
 */
export function readHotkey(text: string, report: (error: unknown) => void): string[] {
  if (!text || (text !== ' ' && !text.trim())) return []
  try {
    return convertShortcut(text, 'github')
  } catch (error) {
    report(error)
    return text.length > MAX_LENGTH ? [] : [...text.matchAll(ALTERNATIVE)].flatMap(readOrSkip)
  }
}

function readOrSkip([, alternative]: RegExpMatchArray): string[] {
  try {
    return convertShortcut(alternative!, 'github', { suggest: false })
  } catch {
    return []
  }
}
