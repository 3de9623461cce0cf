import { ShortcutError } from '../../index'
import { isDeeperThan, MAX_ARGS_DEPTH } from '../limits'
import { compileWhen } from '../when/compile-when'
import { WhenError } from '../when/scan-when'

/** One entry of a `keybindings.json`. */
export interface KeybindingRule {
  /** In canonical form. Empty only in a removal of all of a command's default keys. */
  readonly key: string
  /**
   * An id binds that command, and `^id` does so without preventing the browser's own action. `-id`
   * removes a default key from it, and `''` masks the key.
   */
  readonly command: string
  /** The clause as written. `compileWhen` accepts it. */
  readonly when?: string
  /** What the handler gets as `match.args`. */
  readonly args?: unknown
  /**
   * The rule is about just this key and this id, without what VS Code reads into it: the key leaves
   * longer shortcuts in reach, a removal leaves the sequences that begin with it, and a `^` is part
   * of the id. Every change that is made in the app has this.
   */
  readonly exact?: true
}

/** Why an entry is not a valid rule. */
export interface FieldFault {
  readonly field: string
  readonly cause: string
}

/** Checks the fields of an entry. Any others are ignored, as in VS Code. */
export function readRule(
  { key = '', command: written, when = '', args, exact }: Readonly<Record<string, unknown>>,
  canonicalKey: (text: string) => string,
): KeybindingRule | FieldFault {
  // VS Code masks the key in this case too, but a misspelt "command" is more likely than that wish.
  if (written === undefined) return { field: 'command', cause: 'the entry has no "command"' }
  if (written !== null && typeof written !== 'string') return notText('command')
  // As in VS Code, `null` is a mask, and a `^` means nothing before a mask or a removal.
  const command = exact === true ? (written ?? '') : (written ?? '').replace(/^\^(?=-|$)/, '')
  if (typeof key !== 'string') return notText('key')
  if (typeof when !== 'string') return notText('when')
  if (command === '-') return { field: 'command', cause: 'the removal names no command' }
  if (!key.trim() && command[0] !== '-') return { field: 'key', cause: 'the entry has no "key"' }
  if (isDeeperThan(MAX_ARGS_DEPTH, args))
    return { field: 'args', cause: `"args" is nested deeper than ${MAX_ARGS_DEPTH} levels` }
  try {
    if (when.trim()) compileWhen(when)
    return {
      key: key.trim() && canonicalKey(key),
      command,
      ...(when.trim() && { when }),
      ...(args !== undefined && { args }),
      ...(exact === true && command && key.trim() && { exact }),
    }
  } catch (error) {
    if (!(error instanceof WhenError || error instanceof ShortcutError)) throw error
    return { field: error instanceof WhenError ? 'when' : 'key', cause: error.message }
  }
}

const notText = (field: string): FieldFault => ({ field, cause: `"${field}" must be a string` })

/** The fields of a JSON object. Any other value has none. */
export const fieldsOf = (value: unknown): Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value ? (value as Record<string, unknown>) : {}
