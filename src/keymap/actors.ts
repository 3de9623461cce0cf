import type { AnyActorLogic, AnyActorRef, AnyStateMachine } from 'xstate'
import { createBindingMachine, type BindingInput } from '../machines/binding'
import { isEnabled } from '../routing/rule'
import { stateOf, type BindingRecord, type Core } from './core'
import { send } from './operation'

// Spawning and stopping slow down as children pile up, so few stay alive.
const MOST_AWAKE = 64

let machine: AnyStateMachine | undefined

/** A chart holds no state, so all bindings share one. */
export const bindingMachine = (): AnyStateMachine => (machine ??= createBindingMachine())

/** Starts a chart as a child of the dispatcher. */
export function spawn(core: Core, logic: AnyActorLogic, id: string, input?: unknown): AnyActorRef {
  send(core, { type: 'SPAWN', logic, id, input })
  const actor = core.actor!.getSnapshot().children[id]
  if (!actor)
    throw new Error('No actor can start during a transition, or once the keymap is disposed.')
  return actor
}

/** A binding's actor, which is spawned the first time that it is needed. */
export function wake(core: Core, record: BindingRecord): AnyActorRef {
  const { awake } = core
  if (core.watched.has(record)) return record.actor!
  if (!awake.delete(record)) {
    if (awake.size >= MOST_AWAKE) retireOldest(core)
    const name = record.options.id ?? record.entries[0]?.text ?? 'no key'
    const input: BindingInput = { rule: record, report: (report) => core.reports.push(report) }
    record.actor = spawn(core, bindingMachine(), `binding ${record.serial}: ${name}`, input)
    if (!isEnabled(record)) record.actor.send({ type: 'DISABLE' })
  }
  awake.add(record)
  return record.actor!
}

export function retire(core: Core, record: BindingRecord): void {
  if (core.awake.delete(record) || core.watched.delete(record))
    send(core, { type: 'STOP', id: record.actor!.id })
}

function retireOldest(core: Core): void {
  for (const record of core.awake)
    if (record.actor!.getSnapshot().value !== 'held' && !stateOf(core).waiters?.has(record))
      return retire(core, record)
}
