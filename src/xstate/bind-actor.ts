import type { Binding, BindingList, BindOptions, Keymap, Layer } from '../index'
import { disposeKey, hostOfBinder } from '../keymap/plugin-host'
import type { CheckedShortcuts, MachineActor, SomeEvent } from './actor-api'
import { followActor } from './actor-state'
import { bindEntry, readEntry, type BoundEntry } from './bind-entry'

/**
 * Sends events to an actor of your own. Each shortcut is live only while the actor can take its
 * event, and all are unbound when the actor stops. `options` apply to every entry. If an actor with
 * no parent fails, the keymap's `onError` gets the error, even if the app listens for it too.
 * @example
 * bindActor(keymap, player, {
 *   p: { type: 'PLAY' },
 *   s: { event: { type: 'STOP' }, description: 'Stop' },
 *   mute: { command: commands.mute, event: { type: 'MUTE' } },
 * })
 * @throws {ShortcutError} if keys cannot be read. Nothing is bound then.
 */
export function bindActor<Event extends SomeEvent, const Keys extends Record<string, unknown>>(
  keymap: Keymap | Layer,
  actor: MachineActor<Event>,
  shortcuts: CheckedShortcuts<Event, Keys>,
  options?: BindOptions,
): BindingList
export function bindActor(
  keymap: Keymap | Layer,
  actor: MachineActor,
  shortcuts: Readonly<Record<string, unknown>>,
  options: BindOptions = {},
): BindingList {
  const host = hostOfBinder(keymap)
  const { registry, effects } = host
  if (typeof actor?.getSnapshot?.()?.can !== 'function')
    throw new TypeError('Expected the actor of a state machine, from createActor(machine).')
  if (!shortcuts || typeof shortcuts !== 'object' || Array.isArray(shortcuts))
    throw new TypeError("The shortcuts are an object, such as { p: { type: 'PLAY' } }.")

  const entries: BoundEntry[] = []
  const unbind = (): void => effects.batch(() => entries.forEach(({ handle }) => handle.unbind()))
  effects.batch(() => {
    try {
      for (const [name, given] of Object.entries(shortcuts))
        entries.push(bindEntry(host, keymap, actor, readEntry(name, given, options)))
    } catch (error) {
      unbind()
      throw error
    }
    if (actor.getSnapshot().status === 'active') follow()
    else unbind()
  })

  /** Keeps the keymap's subscribers up to date with the actor, for as long as a binding is left. */
  function follow(): void {
    const left = new Map(
      entries.flatMap(({ data, isAccepted }) =>
        data && !data.removed ? [[data, { isAccepted, was: isAccepted() }] as const] : [],
      ),
    )
    if (!left.size) return
    // An actor may change at every frame, so subscribers hear only of a change that they can show.
    const refresh = (): void => {
      for (const [data, { isAccepted, was }] of left) {
        if (isAccepted() === was) continue
        left.set(data, { isAccepted, was: !was })
        registry.changed(data)
      }
    }
    const leaveActor = followActor(actor, {
      onChange: () => effects.batch(refresh),
      onStop: unbind,
      onRootError(error) {
        // Several calls of `bindActor` may follow one actor.
        const failed = host.shared('failed actors', () => new WeakSet<MachineActor>())
        if (failed.has(actor)) return
        failed.add(actor)
        effects.reportError(error)
      },
    })
    // A binding can also go by its own `unbind`, `once` or `signal`, or with its layer or keymap.
    const leaveKeymap = host.observe(({ binding }) => {
      if (!binding.removed || !left.delete(binding) || left.size) return
      leaveActor()
      leaveKeymap()
    }, 'binding')
  }

  const handles: readonly Binding[] = entries.map(({ handle }) => handle)
  const methods = { unbind: { value: unbind }, [disposeKey()]: { value: unbind } }
  return Object.defineProperties(handles, methods) as BindingList
}
