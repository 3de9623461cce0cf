import { createActor } from 'xstate'
import { standIn } from '../platform/key-event'
import { absenceOn, isSwitchedOff } from '../routing/absence'
import { isEnabled, type Entry } from '../routing/rule'
import { bindingMachine, wake } from './actors'
import type { Actor, Binding, BindingMeta } from './binding-api'
import type { BindingRecord, Core } from './core'
import type { Layer } from './layer-api'
import { unbind } from './registry'
import { update } from './update'
import { showProgress } from './waiters'

/** A binding's shortcuts. A command with no key has one all the same, for `run` and `when`. */
const entriesOf = (rule: BindingRecord): readonly Entry[] =>
  rule.entries.length ? rule.entries : [{ rule, text: '', steps: [], node: undefined }]

// A class, since thousands are made at once and they should share their getters.
export class BindingHandle {
  readonly #core: Core
  readonly #record: BindingRecord
  #update: Binding['update'] | undefined
  #unbind: Binding['unbind'] | undefined

  constructor(core: Core, record: BindingRecord) {
    this.#core = core
    this.#record = record
  }
  // Without it, Vue would wrap a binding in a proxy, which has no private fields.
  get [Symbol.toStringTag](): string {
    return 'Binding'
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
    return isEnabled(this.#record)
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
      return (record.actor ??= createActor(bindingMachine(), { input: { rule: record } })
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
