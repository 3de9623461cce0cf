import { convertShortcut } from '../../dialects/index'
import { normalizeInBulk } from '../../extension/text'

/**
 * The canonical form of an entry's `key`. Keys that VS Code cannot spell, such as `a+b`, are
 * exported in our own notation, so that is read too.
 * @throws {ShortcutError} if it is a shortcut in neither. Only with `suggest` has it a suggestion.
 */
export function readKey(text: string, suggest = false): string {
  try {
    return convertShortcut(text, 'vscode', { suggest: false })[0]!
  } catch (error) {
    try {
      return normalizeInBulk(text)
    } catch {
      // The search for a name waits until both have failed: "page up" is no fault.
      if (suggest) convertShortcut(text, 'vscode')
      throw error
    }
  }
}
