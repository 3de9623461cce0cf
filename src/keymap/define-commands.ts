import type { CheckedIfKeys, ShortcutKeys } from '../parser/literal'
import type { BindingOptions, Command } from '../routing/binding-api'
import { checkOptions } from './options'
import { parseKeys, textsOf } from './stored'

/** What `defineCommands` takes for one command: its default keys, and binding options. */
export interface CommandDefinition<K = ShortcutKeys> extends Omit<BindingOptions, 'id' | 'signal'> {
  /** With none, the command is for palettes, and for users to give a key. */
  readonly keys?: K | undefined
}

// `Checked` finds a misspelt literal. The plain type offers completions, and refuses what is no key.
type CheckedDefinitions<Keys> = {
  readonly [Id in keyof Keys]: CommandDefinition<CheckedIfKeys<Keys[Id]>>
}

/**
 * Declares an app's commands, by id, apart from whatever handles them.
 * @example
 * const commands = defineCommands({ archive: { keys: 'e', description: 'Archive' } })
 * const keymap = createKeymap({ commands })
 * keymap.bind(commands.archive, archive)
 * @throws {ShortcutError} if a command's keys cannot be read.
 */
export function defineCommands<const Keys extends Record<string, unknown>>(
  definitions: CheckedDefinitions<Keys>,
): { readonly [Id in keyof Keys & string]: Command<Id> }
export function defineCommands(
  definitions: Readonly<Record<string, CommandDefinition>>,
): Record<string, Command> {
  if (!definitions || typeof definitions !== 'object' || Array.isArray(definitions))
    throw new TypeError("Expected an object of commands, such as { archive: { keys: 'e' } }.")
  return Object.fromEntries(
    Object.entries(definitions).map(([id, definition]) => {
      if (!definition || typeof definition !== 'object' || Array.isArray(definition))
        throw new TypeError(`The command "${id}" is an object, such as { keys: 'e' }.`)
      const { keys = [], ...options } = definition
      return [id, { id, keys: textsOf(parseKeys(keys)), options: checkOptions({ ...options, id }) }]
    }),
  )
}
