import { go, single, snapshot, type SnapshotKey } from 'fuzzysort'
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

/** A search index, which finds positions in these two arrays. */
interface IndexedTexts {
  readonly labels: readonly string[]
  readonly groups: readonly (string | undefined)[]
  readonly index: SnapshotKey<number>
  /** The positions in the order of their groups. Those without a group are last. */
  readonly order: readonly number[]
}

/** Keeps the search index from one opening to the next, since building it takes over a frame. */
export interface SearchCache {
  last?: IndexedTexts
}

const MAX_RECENT_SHOWN = 5
// A recent command leads only if it scores nearly as well as the best match. Otherwise the
// scattered letters of "Search the archive" would put it ahead of "Star" for the query "star".
const RECENT_SCORE_SHARE = 0.9
// The results are sorted again here, which can lift one from beyond the page.
const EXTRA_CANDIDATES = 40

// fuzzysort favours early positions, so a match in the label outranks one in the group.
const searchText = ({ label, group }: Omit<Listed, 'id'>): string =>
  foldText(group ? `${label} ${group}` : label)

/** Matches of a higher tier come first, whatever fuzzysort's score. */
function tierOf(target: string, query: string): number {
  // fuzzysort favours short texts, but for "arch" people expect "Archive all" before "Go to Archive".
  if (target.startsWith(query)) return 3
  // It takes every letter outside ASCII for the start of a word. So in Arabic or Russian it would put
  // scattered letters in a short text ahead of the whole word in a long one.
  if (/^[ -~]*$/.test(query)) return 0
  return target.includes(` ${query}`) ? 2 : +target.includes(query)
}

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

/** The index for these commands: the last one if their texts are the same, or else a new one. */
function indexFor(commands: readonly Listed[], cache: SearchCache): IndexedTexts {
  const { last } = cache
  const isUnchanged = ({ label, group }: Listed, at: number): boolean =>
    label === last!.labels[at] && group === last!.groups[at]
  if (last?.labels.length === commands.length && commands.every(isUnchanged)) return last
  return (cache.last = buildIndex(
    commands.map(({ label }) => label),
    commands.map(({ group }) => group),
  ))
}

// This takes the texts and not the commands, or the cache would keep unbound handlers alive.
function buildIndex(labels: IndexedTexts['labels'], groups: IndexedTexts['groups']): IndexedTexts {
  const key = (at: number): string => searchText({ label: labels[at]!, group: groups[at] })
  const positions = labels.map((_, at) => at)
  const byGroup = [...groupBy(positions, (at) => groups[at])].sort(([a], [b]) => +!a - +!b)
  const order = byGroup.flatMap(([, members]) => members)
  // fuzzysort builds the index while the page is idle, or else at the first search.
  return { labels, groups, order, index: snapshot(positions, { key }) }
}

/** Orders and searches commands. `recentIds` has the newest first. */
export function createCommandList<T extends Listed>(
  commands: readonly T[],
  recentIds: readonly string[],
  cache: SearchCache,
): FindCommands<T> {
  const ranks = new Map(recentIds.map((id, rank) => [id, rank]))
  const recent = (ranks.size ? commands.filter(({ id }) => ranks.has(id)) : []).sort(
    (a, b) => ranks.get(a.id)! - ranks.get(b.id)!,
  )
  const { index, order } = indexFor(commands, cache)

  function listAll(limit: number): Found<T>[] {
    const first = recent.slice(0, MAX_RECENT_SHOWN)
    const found = first.map((command) => toFound(command, true))
    for (const at of order) {
      if (found.length >= limit) break
      if (!first.includes(commands[at]!)) found.push(toFound(commands[at]!, false))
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
    const others = [...results]
      .sort(
        (a, b) =>
          tierOf(b.target, text) - tierOf(a.target, text) || b.score - a.score || a.obj - b.obj,
      )
      .filter(({ obj }) => !leading.has(commands[obj]!))
      .slice(0, limit)
      .map(({ obj, indexes }) => toFound(commands[obj]!, false, indexes))
    return { found: [...leading.values(), ...others].slice(0, limit), total: results.total }
  }
}
