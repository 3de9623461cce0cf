import { convertShortcut } from '../../dialects/index'
import { normalizeShortcut } from '../../index'

/**
 * The canonical form of an entry's `key`. Keys that VS Code cannot spell, such as `a+b`, are
 * exported in our own notation, so that is read too.
 * @throws {ShortcutError} if it is a shortcut in neither.
 */
export function readKey(text: string): string {
  try {
    return convertShortcut(text, 'vscode')[0]!
  } catch (error) {
    try {
      return normalizeShortcut(text)
    } catch {
      throw error
    }
  }
}
