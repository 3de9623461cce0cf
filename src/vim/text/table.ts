import type { Command, Definition } from '../grammar/editing'
import type { Action } from './actions'
import type { Motion } from './motions'
import type { Operator } from './operators'

/** Commands by their notation. One with an empty description stays out of the hints. */
export type Table<Work> = Readonly<
  Record<string, readonly [description: string, Work, Definition?]>
>

/** All the commands of one Vim. */
export interface Tables {
  readonly motions: Table<Motion>
  /** By their full names, such as `iw`. */
  readonly objects: Table<Motion>
  readonly operators: Table<Operator>
  /** An action is a function, or the longer command that it is short for. */
  readonly actions: Table<Action | Partial<Command>>
  /** Operators that only a selection has. */
  readonly visualOperators: Table<Operator>
  /** Actions that leave the selection on. */
  readonly visualActions: Table<Action>
  readonly insertMotions: Table<Motion>
  readonly insertActions: Table<Action>
}

/** Adds other keys for some commands of a table. */
export function withAliases<Work>(
  table: Table<Work>,
  aliases: Readonly<Record<string, string>>,
): Table<Work> {
  const added = Object.entries(aliases).flatMap(
    ([alias, name]): [string, Table<Work>[string]][] => {
      const entry = table[name]
      return entry ? [[alias, ['', entry[1], entry[2]]]] : []
    },
  )
  return { ...table, ...Object.fromEntries(added) }
}
