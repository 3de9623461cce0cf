import type { KeybindingRule } from './keybindings/read-rule'

/** All that a user has changed, as differences from the defaults. */
export interface Preferences {
  /** As in a `keybindings.json`: of two rules for one key, the later wins. */
  readonly rules: readonly KeybindingRule[]
  /** The ids of commands whose keys are turned off. */
  readonly disabled: readonly string[]
  /** Absent while the app's own choice holds. */
  readonly characterKeys?: boolean | undefined
}

/** A change that can be made again on top of what another tab has stored. */
export type Edit = (preferences: Preferences) => Preferences

export const noPreferences = (): Preferences => ({ rules: [], disabled: [] })

export const isRemoval = (rule: KeybindingRule): boolean => rule.command.startsWith('-')

/** Whether a rule is written `^id`, and so leaves the browser its own action for the key. */
export const keepsDefault = (rule: KeybindingRule): boolean =>
  !rule.exact && rule.command.startsWith('^')

/** The command that a rule is about, or `''` for a mask. */
export const idOf = (rule: KeybindingRule): string =>
  rule.command.slice(isRemoval(rule) || keepsDefault(rule) ? 1 : 0)

/** Whether a rule can name this command: `''` is a mask, and `-id` a removal. */
export const isUsableId = (id: unknown): boolean => typeof id === 'string' && /^[^-]/.test(id)
