import { createActor } from 'xstate'
import type { Keys } from '../parser/keys'
import { standIn } from '../platform/key-event'
import { absenceOn, isSwitchedOff } from '../routing/absence'
import type { Entry } from '../routing/rule'
import { NO_ENTRIES, remove } from '../routing/trie'
import { wake } from './actors'
import type {
  Actor,
  Binder,
  Binding,
  BindingChanges,
  BindingList,
  BindingMeta,
  BindingOptions,
  Handler,
} from './binding-api'
import { batch, type BindingRecord, type Core, type LayerRecord } from './core'
import { disposeKey } from './disposable'
import type { Layer } from './layer-api'
import { reconcile } from './offer'
import { checkHandler, checkOptions, withDefaults } from './options'
import { checkConflicts, dropEntries, entriesOn, file, link, parseKeys, unbind } from './registry'
import { showProgress } from './waiters'

const NO_OPTIONS: BindingOptions = {}

/** A binding's shortcuts. A command with no key has one all the same, for `run` and `when`. */
export const entriesOf = (rule: BindingRecord): readonly Entry[] =>
  rule.entries.length ? rule.entries : [{ rule, text: '', steps: [], node: undefined }]

// A class, since thousands are made at once and they should share their getters.
class Handle {
  readonly #core: Core
  readonly #record: BindingRecord
  #update: Binding['update'] | undefined
  #unbind: Binding['unbind'] | undefined

  constructor(core: Core, record: BindingRecord) {
    this.#core = core
    this.#record = record
  }
  // These two can be passed on by themselves, and are made when they are first asked for.
  get update(): Binding['update'] {
    return (this.#update ??= (changes): void => update(this.#core, this.#record, changes))
  }
  get unbind(): Binding['unbind'] {
    return (this.#unbind ??= (): void => unbind(this.#core, [this.#record]))
  }
  get id(): string | undefined {
    return this.#record.options.id
  }
  get keys(): string[] {
    return [...new Set(this.#record.entries.map(({ text }) => text))]
  }
  get defaultKeys(): string[] {
    return this.#record.defaults.map(({ text }) => text)
  }
  get description(): string | undefined {
    return this.#record.options.description
  }
  get group(): string | undefined {
    return this.#record.options.group
  }
  get meta(): BindingMeta | undefined {
    return this.#record.options.meta
  }
  get layer(): Layer | undefined {
    return this.#record.scope.handle
  }
  get enabled(): boolean {
    return this.#record.options.enabled !== false
  }
  get live(): boolean {
    const [core, record] = [this.#core, this.#record]
    const isThere = (entry: Entry): boolean =>
      !(entry.node && isSwitchedOff(core, entry)) && core.ask(entry, standIn({}), true)
    return (
      !record.gone && !record.spent && !absenceOn(core, record) && entriesOf(record).some(isThere)
    )
  }
  get actor(): Actor {
    const [core, record] = [this.#core, this.#record]
    if (record.gone)
      return (record.actor ??= createActor(core.bindingMachine, { input: { rule: record } })
        .start()
        .stop())
    if (!core.watched.has(record)) {
      wake(core, record)
      core.awake.delete(record)
      core.watched.add(record)
      showProgress(core, true)
    }
    return record.actor!
  }
}

const hasCompany = ({ node }: Entry): boolean => node!.ends.length > 1

function add(
  core: Core,
  scope: LayerRecord,
  keys: Keys,
  handler: unknown,
  given?: BindingOptions,
): BindingRecord {
  if (core.disposed || scope.gone)
    throw new Error(`The ${core.disposed ? 'keymap' : 'layer'} is disposed.`)
  const own = given ? checkOptions({ ...given }) : NO_OPTIONS
  const record: BindingRecord = {
    serial: ++core.counter,
    scope,
    defaults: parseKeys(keys),
    handler: checkHandler(handler),
    own,
    options: withDefaults(core, own),
    entries: NO_ENTRIES,
    handle: undefined as never,
    gone: false,
  }
  record.handle = new Handle(core, record) as Omit<Binding, typeof Symbol.dispose> as Binding
  if ((record.gone = !!record.options.signal?.aborted)) return record
  // Filing comes first, since it shows for free whether any other binding has these keys.
  file(core, record)
  let replaced = NO_ENTRIES
  try {
    if (record.entries.some(hasCompany))
      replaced = checkConflicts(core, record, record.defaults, record.options)
  } catch (error) {
    record.entries.forEach(remove)
    throw error
  }
  scope.rules.add(record)
  link(core, record, true)
  dropEntries(core, replaced)
  return record
}

function update(
  core: Core,
  record: BindingRecord,
  { keys, handler, ...changes }: BindingChanges,
): void {
  if (record.gone) return
  const own = checkOptions({ ...record.own, ...changes })
  const options = withDefaults(core, own)
  const defaults = keys === undefined ? record.defaults : parseKeys(keys)
  const moved = defaults.map(({ text }) => text).join('\n') !== record.handle.defaultKeys.join('\n')
  const next = handler === undefined ? record.handler : checkHandler(handler)
  const replaced =
    moved || options.target !== record.options.target
      ? checkConflicts(core, record, defaults, options)
      : []
  batch(core, () => {
    Object.assign(record, { own, defaults, handler: next })
    applyOptions(core, record, options, moved)
    dropEntries(core, replaced)
  })
}

/** Gives a binding new options. A render that passes equal ones, or new functions, disturbs nothing. */
export function applyOptions(
  core: Core,
  record: BindingRecord,
  options: BindingOptions,
  refile: boolean,
): void {
  const differs = (a: unknown, b: unknown, depth: number): boolean =>
    a !== b &&
    !(typeof a === 'function' && typeof b === 'function') &&
    (!depth ||
      [a, b].some((value) => (value as object | undefined)?.constructor !== Object) ||
      Object.keys({ ...a!, ...b! }).some((name) =>
        differs(a![name as never], b![name as never], depth - 1),
      ))
  const changed = refile || differs(record.options, options, 2)
  link(core, record, false)
  record.options = options
  link(core, record, true)
  if (options.signal?.aborted) return unbind(core, [record])
  if (!changed) return
  file(core, record)
  reconcile(core, record)
  if (core.awake.has(record) || core.watched.has(record))
    record.actor!.send({ type: record.options.enabled === false ? 'DISABLE' : 'ENABLE' })
}

/** The `bind` and `unbind` of a keymap or a layer. */
export function createBinder(core: Core, scope: LayerRecord): Binder {
  ;(Handle.prototype as unknown as Binding)[disposeKey()] ??= function (this: Binding): void {
    this.unbind()
  }

  function bindAll(handlers: object, options?: BindingOptions): BindingList {
    const records: BindingRecord[] = []
    const undo = (): void => unbind(core, records)
    try {
      for (const [keys, handler] of Object.entries(handlers))
        records.push(add(core, scope, keys, handler, options))
    } catch (error) {
      undo()
      throw error
    }
    const list = records.map(({ handle }) => handle)
    return Object.defineProperties(list, {
      unbind: { value: undo },
      [disposeKey()]: { value: undo },
    }) as never
  }

  const bind = (keys: unknown, second?: unknown, options?: BindingOptions): Binding | BindingList =>
    batch(core, () =>
      keys &&
      typeof keys === 'object' &&
      !Array.isArray(keys) &&
      typeof (keys as { key?: unknown }).key !== 'string'
        ? bindAll(keys, second as BindingOptions)
        : add(core, scope, keys as Keys, second as Handler, options).handle,
    )
  return {
    bind: bind as Binder['bind'],
    unbind: (keys) =>
      keys === undefined
        ? unbind(core, [...scope.rules])
        : dropEntries(
            core,
            entriesOn(core, parseKeys(keys), ({ rule }) => rule.scope === scope),
          ),
  }
}
