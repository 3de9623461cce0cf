import type { Keys } from '../parser/keys'
import { NO_ENTRIES, remove } from '../routing/trie'
import type { Binder, Binding, BindingList, BindingOptions } from './binding-api'
import { BindingHandle } from './binding-handle'
import type { BindingRecord, Core, LayerRecord } from './core'
import { endBatch } from './operation'
import { disposeKey } from './disposable'
import { checkHandler, checkOptions, withDefaults } from './options'
import { checkConflicts, dropEntries, entriesOn, file, link, parseKeys, unbind } from './registry'

const NO_OPTIONS: BindingOptions = {}

const isHandlerMap = (keys: unknown): keys is object =>
  typeof keys === 'object' &&
  !!keys &&
  !Array.isArray(keys) &&
  typeof (keys as { key?: unknown }).key !== 'string'

function add(
  core: Core,
  scope: LayerRecord,
  keys: Keys,
  handler: unknown,
  given?: BindingOptions,
): BindingRecord {
  if (core.disposed || scope.gone)
    throw new Error(`The ${core.disposed ? 'keymap' : 'layer'} is disposed.`)
  if (given && typeof given !== 'object')
    throw new TypeError('The options are an object, and come after the handler.')
  const own = given ? checkOptions({ ...given }) : NO_OPTIONS
  const defaults = parseKeys(keys)
  const record: BindingRecord = {
    serial: ++core.counter,
    scope,
    defaults,
    handler: checkHandler(handler),
    own,
    options: withDefaults(core, own),
    entries: NO_ENTRIES,
    handle: undefined as never,
    slot: 0,
    gone: false,
  }
  record.handle = new BindingHandle(core, record) as Omit<Binding, typeof Symbol.dispose> as Binding
  if ((record.gone = !!record.options.signal?.aborted)) return record
  // Filing comes first, since it shows for free whether any other binding has these keys.
  const shared = file(core, record, defaults)
  let replaced = NO_ENTRIES
  try {
    if (shared) replaced = checkConflicts(core, record, defaults, record.options)
  } catch (error) {
    record.entries.forEach(remove)
    throw error
  }
  record.slot = scope.rules.push(record) - 1
  link(core, record, true)
  if (replaced.length) dropEntries(core, replaced)
  return record
}

/** The `bind` and `unbind` of a keymap or a layer. */
export function createBinder(core: Core, scope: LayerRecord): Binder {
  ;(BindingHandle.prototype as unknown as Binding)[disposeKey()] ??= function (
    this: Binding,
  ): void {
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

  function bind(keys: unknown, second?: unknown, options?: BindingOptions): Binding | BindingList {
    // As `batch`, without a closure for each of thousands.
    core.depth++
    try {
      return isHandlerMap(keys)
        ? bindAll(keys, second as BindingOptions)
        : add(core, scope, keys as Keys, second, options).handle
    } finally {
      endBatch(core)
    }
  }

  return {
    bind: bind as Binder['bind'],
    unbind: (keys) =>
      keys === undefined
        ? unbind(core, scope.rules)
        : dropEntries(
            core,
            entriesOn(core, parseKeys(keys), ({ rule }) => rule.scope === scope),
          ),
  }
}
