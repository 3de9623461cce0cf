import { isEnabled } from '../routing/rule'
import type { BindingChanges, BindingOptions } from './binding-api'
import type { BindingRecord, Core } from './core'
import { batch } from './operation'
import { reconcile } from './offer'
import { checkHandler, checkOptions, withDefaults } from './options'
import { checkConflicts, dropEntries, file, link, parseKeys, unbind } from './registry'

/** Changes a binding in place. If a change is refused, none is made. */
export function update(core: Core, record: BindingRecord, given: BindingChanges): void {
  if (!given || typeof given !== 'object' || Array.isArray(given))
    throw new TypeError('update takes an object, such as { keys }.')
  const { keys, handler, ...changes } = given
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
    record.actor!.send({ type: isEnabled(record) ? 'ENABLE' : 'DISABLE' })
}
