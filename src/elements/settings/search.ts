import { normalizeShortcut } from '../../index'
import { groupBy } from '../../keymap/plugin-host'
import { foldText, splitMatches } from '../../palette/fold-text'
import type { CommandSettings } from '../../settings/index'
import { appText, ifReadable, markMatches, type Localizer } from '../shared/localizer'
import type { KeyIndex } from './key-index'

/** The search and filter that the list shows. */
export interface Search {
  readonly text: string
  /** A shortcut, or its first steps. */
  readonly keys: string
  readonly filter: 'all' | 'modified' | 'conflicts'
}

export const groupOf = ({ bound, group }: CommandSettings, { message }: Localizer): string =>
  bound ? group || message('otherGroup') : message('unboundGroup')

/** Creates the search function. It returns the commands that match, sorted by group. */
export function createSearch(
  commands: readonly CommandSettings[],
  index: KeyIndex,
  localizer: Localizer,
): (search: Search) => CommandSettings[] {
  const rank = ({ bound, group }: CommandSettings): number => (bound ? +!group : 2)
  const sorted = [...commands].sort((a, b) => rank(a) - rank(b))
  const ordered = [...groupBy(sorted, (command) => groupOf(command, localizer)).values()].flat()
  const texts = new Map<CommandSettings, string>()

  function textOf(command: CommandSettings): string {
    if (!texts.has(command)) {
      const keys = command.keys.flatMap(({ key, when }) => [localizer.text(key, 'words'), when])
      texts.set(
        command,
        foldText([command.description, command.id, command.group, ...keys].join('\n')),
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
        (filter !== 'conflicts' ||
          command.keys.some((key) => index.warnedConflicts(command, key).length)),
    )
  }
}

const wordsOf = (search: string): string[] => foldText(search).split(/\s+/).filter(Boolean)

/** The text, with the first match of each word of the search marked. */
export function highlight(text: string, search: string): unknown {
  if (!search) return appText(text)
  const folded = foldText(text)
  const indexes = wordsOf(search).flatMap((word) => {
    const start = folded.indexOf(word)
    return start < 0 ? [] : Array.from({ length: word.length }, (_, offset) => start + offset)
  })
  return markMatches(splitMatches(text, indexes))
}
