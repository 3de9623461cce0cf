import { alternativesOf, type Keys } from '../parser/keys'
import { parseSteps } from '../parser/parse'
import { shortcutText, type Step } from '../parser/step'
import { isProduction } from '../platform/report'
import { clashes } from '../routing/conflicts'
import type { Alternative, Entry, Rule } from '../routing/rule'
import { find, insert, NO_ENTRIES, remove, type Node } from '../routing/trie'
import { retire } from './actors'
import type { BindingOptions } from './binding-api'
import type { BindingRecord, Core } from './core'
import { batch } from './operation'
import { reconcile, release, removal } from './offer'

// Thousands are made at once, so the text is spelled only when it is asked for.
class Written implements Entry {
  #text: string | undefined
  /** Set by `file`. */
  rule!: Rule
  node: Node | undefined

  constructor(readonly steps: readonly Step[]) {}
  get text(): string {
    return (this.#text ??= shortcutText(this.steps))
  }
}

export const parseKeys = (keys: Keys): Entry[] =>
  typeof keys === 'string'
    ? [new Written(parseSteps(keys))]
    : alternativesOf(keys)
        .flatMap(parseKeys)
        .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at)

/** The entries on any of these keys, however they are spelled, that pass a test. */
export const entriesOn = (
  core: Core,
  alternatives: readonly Alternative[],
  test: (entry: Entry) => boolean = () => true,
): Entry[] =>
  alternatives.flatMap(
    ({ steps }) => find(core.root, steps, core.keyboard.platform)?.ends.filter(test) ?? [],
  )

/** Every binding, oldest first. */
export const allRecords = (core: Core): BindingRecord[] =>
  [core.own, ...core.layers.values()]
    .flatMap(({ rules }) => rules)
    .sort((a, b) => a.serial - b.serial)

/**
 * Puts a binding's keys in the index: the user's for its id, or else its own. Says whether another
 * shortcut has the same keys. An entry that has been removed stays so, and only `unused` ones,
 * straight from `parseKeys`, need no copy.
 */
export function file(core: Core, record: BindingRecord, unused?: readonly Entry[]): boolean {
  const { entries: before, options, defaults } = record
  const keys = (options.id !== undefined && core.override?.(options.id, defaults)) || defaults
  const entries = record.spent ? NO_ENTRIES : keys === unused ? unused : copies(keys, record)
  let shared = false
  record.entries = entries
  for (let at = 0; at < entries.length; at++) {
    entries[at]!.rule = record
    shared = insert(core.root, entries[at]!, core.keyboard.platform) || shared
  }
  // The old ones go last, so that a pending sequence keeps the nodes that it stands on.
  before.forEach(remove)
  if (options.capture) core.captures = true
  core.version++
  return shared
}

const copies = (keys: readonly Alternative[], rule: Rule): Entry[] =>
  keys.map(({ text, steps, when, args, order }) => ({
    text,
    steps,
    when,
    args,
    order,
    rule,
    node: undefined,
  }))

/** Applies `onConflict` before a binding gets keys. Gives the entries that are to be replaced. */
export function checkConflicts(
  core: Core,
  record: BindingRecord,
  keys: readonly Alternative[],
  options: BindingOptions,
): Entry[] {
  const policy = options.onConflict ?? core.config.onConflict ?? 'warn'
  if (
    policy === 'allow' ||
    options.when ||
    (options.id !== undefined && core.override?.(options.id, keys))
  )
    return []
  const placed = { scope: record.scope, options }
  const rivals = entriesOn(
    core,
    keys,
    ({ rule, when }) => rule !== record && !when && clashes(rule, placed),
  )
  if (!rivals[0] || policy === 'replace') return rivals
  const where = record.scope.handle ? ` in the layer "${record.scope.handle.name}"` : ''
  const message = `"${rivals[0].text}" is already bound${where}. Set onConflict to "replace" or "allow" if that is meant.`
  if (policy === 'error') throw new Error(message)
  if (!isProduction()) console.warn(`keychart: ${message}`)
  return []
}

/** Ties a binding to the id and the signal in its options, or unties it. */
export function link(core: Core, record: BindingRecord, linked: boolean): void {
  const { id, signal } = record.options
  signal?.[linked ? 'addEventListener' : 'removeEventListener']('abort', record.handle.unbind)
  if (id === undefined) return
  const records = core.commands.get(id) ?? new Set()
  if (linked) core.commands.set(id, records.add(record))
  else if (records.delete(record) && !records.size) core.commands.delete(id)
}

export function unbind(core: Core, records: readonly BindingRecord[]): void {
  const present = records.filter((record) => !record.gone)
  if (!present.length) return
  batch(core, () => {
    for (const record of present) {
      record.gone = true
      const { rules } = record.scope
      const last = rules.pop()!
      if (last !== record) rules[(last.slot = record.slot)] = last
      record.entries.forEach(remove)
      link(core, record, false)
    }
    core.version++
    reconcile(core, present[1] ? undefined : present[0])
    for (const record of present) retire(core, record)
  })
}

/** Takes single alternatives from their bindings. A binding that is left with none is unbound. */
export function dropEntries(core: Core, entries: readonly Entry[]): void {
  if (!entries.length) return
  batch(core, () => {
    const records = entries.map((entry) => {
      const record = entry.rule as BindingRecord
      remove(entry)
      record.entries = record.entries.filter((other) => other !== entry)
      record.defaults = record.defaults.filter(({ text }) => text !== entry.text)
      return record
    })
    core.version++
    unbind(
      core,
      [...new Set(records)].filter((record) => !record.entries.length),
    )
    reconcile(core)
    release(core, ({ entry }) =>
      entries.some(({ rule, text }) => rule === entry.rule && text === entry.text)
        ? removal(core)
        : undefined,
    )
  })
}
