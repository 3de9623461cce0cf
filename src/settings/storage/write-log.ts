import { idOf, type Edit, type Preferences } from '../preferences'
import { decodeStored, encodeStored } from './stored-format'

/** A change that a tab has saved: the stored text without it, and with it. */
export interface Write {
  readonly tab: number
  readonly time: number
  readonly before: unknown
  readonly after: string | null
}

/** What all tabs have lately saved to `localStorage`. */
export interface WriteLog {
  /** Logs a write of this tab, and returns what to send to the other tabs. */
  addOwn(before: unknown, after: string | null, edits: readonly Edit[]): Write
  /** Logs a write that another tab has sent. */
  addOther(write: Write): void
  /** Notes that another tab's write was replaced before this tab could read it. */
  noteMissedWrite(): void
  /** Whether a write of this tab may lately have erased another's. */
  readonly mayHaveOverwritten: boolean
  /** An edit that puts back the recent changes that `stored` lacks, if there are any. */
  findLost(stored: Preferences): Edit | undefined
  clear(): void
}

// How long a write stays in the log: far longer than it takes to reach another tab. Counted from
// when this tab learns of it.
const KEPT_MS = 5000
// The log's id for the character-key switch. No command can have it.
const SWITCH = '-'

/**
 * Web Storage has no lock, and each tab reads its own copy, which may be a moment old. The stored
 * text cannot show whether a change was reset or erased by a write made on such a copy, so the tabs
 * tell each other what they meant to change.
 */
export function createWriteLog(): WriteLog {
  const tab = Math.random()
  let entries: { readonly write: Write; readonly since: number; changes?: Change[] }[] = []
  let missedAt = -Infinity

  const recent = (): typeof entries =>
    (entries = entries.filter(({ since }) => Date.now() - since < KEPT_MS))

  function append(write: Write): Write {
    recent().push({ write, since: Date.now() })
    return write
  }

  function findLost(stored: Preferences): Edit | undefined {
    // Every tab must find the same order, or two would go on correcting each other.
    recent().sort((a, b) => a.write.time - b.write.time || a.write.tab - b.write.tab)
    const latest = new Map(entries.flatMap((entry) => (entry.changes ??= changesOf(entry.write))))
    const found = partsOf(stored)
    const lost = new Map([...latest].filter(([id, { part }]) => found.get(id) !== part))
    return lost.size ? restoring(lost) : undefined
  }

  return {
    addOwn(before, after, edits): Write {
      const write = { tab, time: Date.now(), before, after }
      const read =
        recent().some(({ write }) => write.tab !== tab) && decodeStored(before).preferences
      const whole = read && findLost(read)?.(read)
      if (!whole) return append(write)
      // The user may reset a change that another tab has just overwritten. That changes no text, so
      // the write is logged as if the change were still there, or the repair would bring it back.
      const meant = edits.reduce((result, edit) => edit(result), whole)
      return append({ ...write, before: encodeStored(whole), after: encodeStored(meant) })
    },
    addOther: append,
    noteMissedWrite(): void {
      if (recent().some(({ write }) => write.tab === tab)) missedAt = Date.now()
    },
    // If no write was missed, a change that is gone was removed on purpose, by the app's own code.
    get mayHaveOverwritten(): boolean {
      return Date.now() - missedAt < KEPT_MS
    },
    findLost,
    clear(): void {
      entries = []
    },
  }
}

/** An id that a write changed, with its new value as text and the preferences that were written. */
type Change = readonly [id: string, { part: string | undefined; source: Preferences }]

function changesOf({ before, after }: Write): Change[] {
  const [old, source] = [before, after].map((text) => decodeStored(text).preferences)
  if (!source) return []
  const [from, to] = [old ? partsOf(old) : new Map<string, string>(), partsOf(source)]
  return [...new Set([...from.keys(), ...to.keys()])]
    .filter((id) => from.get(id) !== to.get(id))
    .map((id) => [id, { part: to.get(id), source }])
}

/** The preferences of each command, of the masks and of the switch, as text to compare. */
function partsOf({ rules, disabled, characterKeys }: Preferences): Map<string, string> {
  const parts = new Map<string, string>()
  const add = (id: string, value: unknown): unknown =>
    parts.set(id, (parts.get(id) ?? '') + JSON.stringify(value))
  for (const rule of rules)
    add(idOf(rule), [rule.key, rule.command, rule.when, rule.args, rule.exact])
  for (const id of disabled) add(id, false)
  if (characterKeys !== undefined) add(SWITCH, characterKeys)
  return parts
}

function restoring(lost: ReadonlyMap<string, Change[1]>): Edit {
  const sources = [...new Set([...lost.values()].map(({ source }) => source))]
  const isFrom = (source: Preferences, id: string): boolean => lost.get(id)?.source === source
  return (preferences) => ({
    ...preferences,
    rules: [
      ...preferences.rules.filter((rule) => !lost.has(idOf(rule))),
      ...sources.flatMap((source) => source.rules.filter((rule) => isFrom(source, idOf(rule)))),
    ],
    disabled: [
      ...preferences.disabled.filter((id) => !lost.has(id)),
      ...sources.flatMap((source) => source.disabled.filter((id) => isFrom(source, id))),
    ],
    characterKeys: (lost.get(SWITCH)?.source ?? preferences).characterKeys,
  })
}
