import { isCharacter, nameTable } from './names'
import { parseSteps } from './parse'
import { modifierNames, shortcutText, type Modifier } from './step'

/** Keys that are down together: one step of a shortcut. */
export interface ShortcutStep {
  /** In canonical order. */
  readonly modifiers: readonly Modifier[]
  /** Canonical names in written order. Empty for a step of modifiers alone. */
  readonly keys: readonly string[]
}

/**
 * Reads a shortcut into its steps.
 * @throws {ShortcutError} if the text is no shortcut.
 */
export const parseShortcut = (text: string): ShortcutStep[] =>
  parseSteps(text).map(({ mods, keys }) => ({ modifiers: modifierNames(mods), keys: [...keys] }))

/**
 * The canonical spelling of a shortcut: `⌘⇧P` gives `Shift+Meta+p`.
 * @throws {ShortcutError} if the text is no shortcut.
 */
export const normalizeShortcut = (text: string): string => shortcutText(parseSteps(text))

/**
 * The canonical name of every modifier, named key and `[Code]`, as for a key picker. Characters and
 * the names that start with `Gamepad` are keys too, but have no list.
 */
export const keyNames = (): string[] =>
  [...new Set(nameTable().values())].filter((name) => !isCharacter(name))
