import type { VimCommands } from '../grammar/commands'
import { ACTIONS, MOTIONS, OBJECTS, OPERATORS, VISUAL_OPERATORS, type Table } from './tables'

const describe = (table: Table<unknown>, key = '', word = ''): Record<string, string> =>
  Object.fromEntries(
    Object.entries(table).map(([name, [description]]) => [
      key + name,
      description && word + description,
    ]),
  )

/** The commands of text editing, as the grammar takes them. */
export const textVocabulary = (): Omit<VimCommands, 'run'> => ({
  motions: describe(MOTIONS),
  operators: describe(OPERATORS),
  objects: { ...describe(OBJECTS, 'i', 'Inner '), ...describe(OBJECTS, 'a', 'Around ') },
  actions: describe(ACTIONS),
  visualActions: { ...describe(VISUAL_OPERATORS), o: 'Go to the other end', O: '' },
})
