import { go, single, snapshot } from 'fuzzysort'
import { groupBy } from '../keymap/plugin-host'
import { foldText } from './fold-text'

/** What the search knows of a command. */
export interface Listed {
  readonly id: string
  readonly label: string
  readonly group: string | undefined
}

/** A command that a query found. */
export interface Found<T> {
  readonly command: T
  readonly recent: boolean
  /** The positions that matched in the folded label, and in the folded group. */
  readonly inLabel: readonly number[]
  readonly inGroup: readonly number[]
}

/** Returns the first `limit` commands for a query, and how many match in all. */
export type FindCommands<T> = (query: string, limit: number) => { found: Found<T>[]; total: number }

const MAX_RECENT_SHOWN = 5
// A recent command leads only if it scores nearly as well as the best match. Otherwise the
// scattered letters of "Search the archive" would put it ahead of "Star" for the query "star".
const RECENT_SCORE_SHARE = 0.9
// The results are sorted again here, which can lift one from beyond the page.
const EXTRA_CANDIDATES = 40

// fuzzysort favours early positions, so a match in the label outranks one in the group.
const searchText = ({ label, group }: Listed): string =>
  foldText(group ? `${label} ${group}` : label)

function toFound<T extends Listed>(
  command: T,
  recent: boolean,
  indexes: readonly number[] = [],
): Found<T> {
  const groupStart = indexes.length && foldText(command.label).length + 1
  return {
    command,
    recent,
    inLabel: indexes.filter((index) => index < groupStart),
    inGroup: indexes.filter((index) => index >= groupStart).map((index) => index - groupStart),
  }
}

/** Orders and searches commands, given by id. `recentIds` has the newest first. */
export function createCommandList<T extends Listed>(
  byId: ReadonlyMap<string, T>,
  recentIds: readonly string[],
): FindCommands<T> {
  const commands = [...byId.values()]
  const recent = recentIds.flatMap((id) => byId.get(id) ?? [])
  // fuzzysort builds this index while the page is idle, or else at the first search.
  const index = snapshot([...commands.keys()], { key: (at) => searchText(commands[at]!) })

  function listAll(limit: number): Found<T>[] {
    const first = recent.slice(0, MAX_RECENT_SHOWN)
    const found = first.map((command) => toFound(command, true))
    const groups = [...groupBy(commands, ({ group }) => group)].sort(([a], [b]) => +!a - +!b)
    for (const [, members] of groups)
      for (const command of members) {
        if (found.length >= limit) return found.slice(0, limit)
        if (!first.includes(command)) found.push(toFound(command, false))
      }
    return found.slice(0, limit)
  }

  return (query, limit) => {
    const text = foldText(query).trim()
    if (!text) return { found: listAll(limit), total: commands.length }
    const results = go(text, index, { limit: limit + EXTRA_CANDIDATES, threshold: 0 })
    const leading = new Map<T, Found<T>>()
    for (const command of recent) {
      const match = single(text, searchText(command))
      if (match && match.score >= results[0]!.score * RECENT_SCORE_SHARE)
        leading.set(command, toFound(command, true, match.indexes))
    }
    // fuzzysort favours short texts, but for "arch" people expect "Archive all" before "Go to Archive".
    const isPrefix = ({ target }: { target: string }): number => +target.startsWith(text)
    const others = [...results]
      .sort((a, b) => isPrefix(b) - isPrefix(a) || b.score - a.score || a.obj - b.obj)
      .filter(({ obj }) => !leading.has(commands[obj]!))
      .slice(0, limit)
      .map(({ obj, indexes }) => toFound(commands[obj]!, false, indexes))
    return { found: [...leading.values(), ...others].slice(0, limit), total: results.total }
  }
}
