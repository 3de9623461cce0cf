import { groupBy } from '../../extension/group-by'
import { normalizeShortcut } from '../../index'
import type { CommandSettings } from '../../settings/index'
import { ifReadable, type Voice } from '../shared/voice'
import type { KeyIndex } from './create-key-index'
import { plain, wordsOf } from './search-text'

/** What the list is narrowed to. */
export interface Search {
  readonly text: string
  /** A shortcut, or its first steps. */
  readonly keys: string
  readonly filter: 'all' | 'modified' | 'conflicts'
}

export const groupOf = ({ bound, group }: CommandSettings, { say }: Voice): string =>
  bound ? group || say('otherGroup') : say('unboundGroup')

/** Makes the search over some commands. It gives those that match, group by group. */
export function createFinder(
  commands: readonly CommandSettings[],
  index: KeyIndex,
  voice: Voice,
): (search: Search) => CommandSettings[] {
  const rank = ({ bound, group }: CommandSettings): number => (bound ? +!group : 2)
  const sorted = [...commands].sort((a, b) => rank(a) - rank(b))
  const ordered = [...groupBy(sorted, (command) => groupOf(command, voice)).values()].flat()
  const texts = new Map<CommandSettings, string>()

  function textOf(command: CommandSettings): string {
    if (!texts.has(command)) {
      const keys = command.keys.flatMap(({ key, when }) => [voice.text(key, 'words'), when])
      texts.set(
        command,
        plain([command.description, command.id, command.group, ...keys].join('\n')),
      )
    }
    return texts.get(command)!
  }

  const hasKeys = (command: CommandSettings, start: string): boolean =>
    command.keys.some(({ key }) => `${index.pressed(key)} `.startsWith(`${index.pressed(start)} `))

  return ({ text, keys, filter }) => {
    const words = wordsOf(text)
    // Typing `cmd+s` or `mod+s` finds what pressing it would.
    const typed = words.length && ifReadable(() => normalizeShortcut(text))
    return ordered.filter(
      (command) =>
        (filter !== 'modified' || command.customized) &&
        (!keys || hasKeys(command, keys)) &&
        (words.every((word) => textOf(command).includes(word)) ||
          (typed && hasKeys(command, typed))) &&
        (filter !== 'conflicts' || command.keys.some((key) => index.clashes(command, key).length)),
    )
  }
}
