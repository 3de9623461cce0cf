// One entry of `bindActor`: a binding whose `when` asks the actor, and whose handler sends the event.
import type { AnyEventObject } from 'xstate'
import type { Binding, BindOptions, Command, Keymap, Keys, Layer, Match } from '../index'
import {
  checkFunction,
  keylessShortcut,
  standIn,
  type BindingData,
  type ExplainedWhen,
  type PluginHost,
  type Shortcut,
} from '../keymap/plugin-host'
import { simulateStep } from '../simulated-keys/index'
import type { ActorShortcut, EventFromPress, MachineActor } from './actor-api'
import { canTake, describeRefusal, hasTransition } from './actor-state'

/** An entry, whichever way it was written. */
interface Entry {
  readonly keys: Keys | Command
  readonly event: AnyEventObject | EventFromPress<AnyEventObject>
  readonly options: BindOptions
}

export interface BoundEntry {
  readonly handle: Binding
  /** Undefined if the binding was never there, as with a `signal` that is aborted already. */
  readonly data: BindingData | undefined
  /** Whether the actor could take the entry's event now. */
  isAccepted(): boolean
}

const isEvent = (value: unknown): value is Entry['event'] =>
  typeof value === 'function' || typeof (value as AnyEventObject | undefined)?.type === 'string'

export function readEntry(name: string, given: unknown, shared: BindOptions): Entry {
  const entry = (isEvent(given) ? { event: given } : given) as ActorShortcut<AnyEventObject>
  if (!isEvent(entry?.event))
    throw new TypeError(
      `"${name}" needs an event such as { type: 'PLAY' }, a function that makes one, or { event }.`,
    )
  const { event, command, keys, ...own } = entry
  if ('command' in entry && !Array.isArray(command?.keys))
    throw new TypeError(`The command of "${name}" is not one from defineCommands().`)
  if (command && keys !== undefined)
    throw new TypeError(`"${name}" has both a command and keys. A command brings its own keys.`)
  const defined = Object.entries(own).filter(([, value]) => value !== undefined)
  const options = {
    ...shared,
    ...(keys !== undefined && { id: name }),
    ...Object.fromEntries(defined),
  }
  return { keys: command ?? keys ?? name, event, options }
}

export function bindEntry(
  host: PluginHost,
  binder: Keymap | Layer,
  actor: MachineActor,
  { keys, event: source, options }: Entry,
): BoundEntry {
  const make = typeof source === 'function' ? source : (): AnyEventObject => source
  const ownWhen = options.when ?? (keys as Partial<Command>).options?.when
  const run = lastRunOf(host)
  let data: BindingData | undefined

  /** Why the actor would refuse a press of `shortcut`. A `keydown` with no key is for a label. */
  function whyRefusedOn(shortcut: Shortcut, keydown: KeyboardEvent): string | undefined {
    const { binding, steps, text, user } = shortcut
    const isRun = !keydown.key && run.batchId === host.effects.batchId && run.id === handle.id
    // `when` is asked at each step of a sequence, but the handler gets the last one's keydown.
    const isKnown = isRun || !steps[0] || (!!keydown.key && !steps[1])
    const press = isKnown
      ? keydown
      : standIn(simulateStep(host.keyboard, steps.at(-1)!).downs.at(-1)!)
    const match: Match = {
      binding: handle,
      layer: handle.layer,
      shortcut: text,
      events: [press],
      args: [isRun ? run.args : user?.args, binding.options.args].find(
        (args) => args !== undefined,
      ),
      duration: 0,
      pass() {},
    }
    try {
      const event = make(press, match)
      // What `Any` will be is not known yet, so a guard cannot be asked about it.
      const isOpen = !isKnown && steps.at(-1)!.keys.includes('Any')
      if (isOpen ? !event || hasTransition(actor, event.type) : event && canTake(actor, event))
        return
      return describeRefusal(actor, event?.type)
    } catch {
      // The function may need more than a simulated press has. At a real one, its error is reported.
    }
  }

  /** `when` is not told which alternative it is asked about, so one that is accepted will do. */
  function whyRefused(keydown: KeyboardEvent): string | undefined {
    const { shortcuts } = data!
    const alternatives =
      typeof source === 'function' && shortcuts[0] ? shortcuts : [keylessShortcut(data!)]
    const reasons = alternatives.map((shortcut) => whyRefusedOn(shortcut, keydown))
    return reasons.every(Boolean) ? reasons[0] : undefined
  }

  const when: ExplainedWhen = (context, keydown) => {
    when.whyFalse = data && whyRefused(keydown)
    const other = ownWhen ?? host.environment.config.defaults?.when
    return !when.whyFalse && (!other || other(context, keydown))
  }

  function send(keydown: KeyboardEvent, match: Match): void {
    const event = make(keydown, match)
    if (event !== undefined && typeof event?.type !== 'string')
      throw new TypeError(`The function for "${match.shortcut}" must return an event with a type.`)
    if (event && canTake(actor, event)) actor.send(event)
    else match.pass()
  }

  if (ownWhen !== undefined) checkFunction('when', ownWhen)
  const stopObserving = host.observe(({ binding }) => {
    if (binding.handler === send) data = binding
  }, 'binding')
  let handle: Binding
  try {
    handle = binder.bind(keys as string, send, { ...options, when })
  } finally {
    stopObserving()
  }
  return { handle, data, isAccepted: () => !whyRefused(standIn({})) }
}

/** The latest call of `keymap.run`. Its `args` reach a handler, but not a `when`. */
function lastRunOf(host: PluginHost): { id?: string; args?: unknown; batchId?: number } {
  return host.shared('last run', () => {
    const run = {}
    host.observe(
      ({ id, args }) => Object.assign(run, { id, args, batchId: host.effects.batchId }),
      'run',
    )
    return run
  })
}
