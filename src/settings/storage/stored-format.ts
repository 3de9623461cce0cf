import { normalizeShortcut } from '../../index'
import { normalizeInBulk } from '../../keymap/plugin-host'
import { fieldsOf, readRule, type KeybindingRule } from '../keybindings/read-rule'
import { isDeeperThan, MAX_DEPTH } from '../limits'
import type { Preferences } from '../preferences'
import type { SettingsProblem } from './settings-storage'

const VERSION = 2

/** What stored text holds. With a problem, `preferences` is the part that could be read, if any. */
export interface Stored {
  readonly preferences?: Preferences
  readonly problem?: SettingsProblem
}

/** The text to store, or `null` when there is nothing to keep. */
export function encodeStored({ rules, disabled, ...rest }: Preferences): string | null {
  const fields = { ...(rules.length && { rules }), ...(disabled.length && { disabled }), ...rest }
  const isEmpty = Object.values(fields).every((value) => value === undefined)
  return isEmpty ? null : JSON.stringify({ version: VERSION, ...fields })
}

export function decodeStored(text: unknown): Stored {
  if (text === null || text === '') return { preferences: { rules: [], disabled: [] } }
  if (typeof text !== 'string') return damaged('the storage gave something other than text')
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch {
    return damaged('they are not JSON')
  }
  // Fields that we do not know stay in `rest`, and are written back.
  const { version, rules = [], disabled = [], ...rest } = fieldsOf(data)
  if (typeof version === 'number' && version > VERSION) {
    const message = `The stored shortcuts are in the newer format ${version}. They are left as they are, and changes are not saved.`
    return { problem: { kind: 'newer', message } }
  }
  if (version !== 1 && version !== VERSION) return damaged('they have no known version')
  if (!Array.isArray(rules)) return damaged('"rules" is not a list')
  if (!Array.isArray(disabled) || disabled.some((id) => typeof id !== 'string'))
    return damaged('"disabled" is not a list of ids')
  if (rest.characterKeys !== undefined && typeof rest.characterKeys !== 'boolean')
    return damaged('"characterKeys" is neither true nor false')
  if (isDeeperThan(MAX_DEPTH, rest))
    return damaged(`they are nested deeper than ${MAX_DEPTH} levels`)

  const usable: KeybindingRule[] = []
  let fault: Stored | undefined
  for (const [index, entry] of rules.entries()) {
    // Only the first fault is reported.
    const rule = readRule(
      version === 1 ? fromVersion1(entry) : fieldsOf(entry),
      fault ? normalizeInBulk : normalizeShortcut,
    )
    if ('cause' in rule) fault ??= damaged(`rule ${index + 1}: ${rule.cause.replace(/\.$/, '')}`)
    else usable.push(rule)
  }
  return { ...fault, preferences: { ...rest, rules: usable, disabled } }
}

/** Version 1 had none of VS Code's rules for prefixes and `^`, so each of its rules was exact. */
const fromVersion1 = (entry: unknown): Readonly<Record<string, unknown>> => ({
  ...fieldsOf(entry),
  exact: true,
})

function damaged(cause: string): Stored {
  const message = `The stored shortcuts are damaged (${cause}). They are left as they are, and changes are not saved.`
  return { problem: { kind: 'damaged', message } }
}
