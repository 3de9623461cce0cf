// The last step of a key's way: calling the handler, and preventing the browser's own action.
import type { BindingEffects, Phase } from '../machines/binding'
import type { DispatcherEffects } from '../machines/dispatcher'
import { COMMAND_MODIFIERS } from '../parser/step'
import { standIn } from '../platform/key-event'
import type { Callback, Match } from '../routing/binding-api'
import type { BindingData, Shortcut } from '../routing/bindings'
import type { Keystroke, Release } from '../routing/keystroke'
import { isLate, keysOf, type Press } from '../routing/press'
import type { Notice } from './notices'
import type { Parts } from './parts'

/**
 * Set on an event whose `defaultPrevented` would mislead: true for an Escape that a keymap took and
 * left unprevented, and false for an auto-repeat that a keymap prevented before routing it.
 */
const HANDLED = /* @__PURE__ */ Symbol.for('keychart.handled')
type Marked = Event & { [HANDLED]?: boolean }

export const markHandled = (event: Marked, handled: boolean): void =>
  void (event[HANDLED] = handled)

/** Whether a listener of the page, or another keymap, has taken an event. */
export const isHandled = (event: Marked): boolean => event[HANDLED] ?? event.defaultPrevented

export interface Handlers
  extends Pick<BindingEffects, 'callHandler'>, Pick<DispatcherEffects, 'takeKey' | 'takeStep'> {
  /** For a plugin that takes a key in place of any binding. */
  takeAndPrevent(keystroke: Keystroke): void
  /** The key whose event is being dispatched. Any other has had its default action already. */
  current(): Keystroke | undefined
  withCurrent(keystroke: Keystroke, dispatch: () => void): void
  /** Whether a binding would take a press now without calling its handler. */
  isThrottled(binding: BindingData): boolean
  /** Whether the handler sees no further phase of a press, since it passed or was throttled. */
  isMuted(press: Press): boolean
}

/** What a binding has for a phase. A plain function is called on the press and on its repeats. */
export const callbackOf = ({ handler }: BindingData, phase: Phase): Callback | undefined =>
  typeof handler !== 'function' ? handler?.[phase] : fires(phase) ? handler : undefined

const fires = (phase: Phase): boolean => phase === 'onPress' || phase === 'onRepeat'

export function createHandlers({
  registry,
  heldKeys,
  environment,
  effects,
  dispatcher,
}: Parts): Handlers {
  /** When each throttled binding last fired. A time on a replay's clock means nothing on another. */
  const lastFired = new WeakMap<BindingData, readonly [time: number, clock: object] | undefined>()
  /** The presses that `throttle` dropped. A handler with phases sees all of a press, or none of it. */
  const dropped = new WeakSet<Press>()
  /** For each `onPress` that is running, the later phases, which wait until it has returned. */
  const postponed = new Map<Press, (() => void)[]>()
  let current: Keystroke | undefined

  function isThrottled(binding: BindingData): boolean {
    const [time, clock] = lastFired.get(binding) ?? []
    return clock === environment.clock && environment.now() - time! < binding.options.throttle!
  }

  const isMuted = (press: Press): boolean => press.passed || dropped.has(press)

  function onPress(press: Press): void {
    const { binding } = press.shortcut
    const laterPhases: (() => void)[] = []
    // A `once` binding is spent only when its handler returns, which may run it again before that.
    if (binding.options.once)
      for (const { shortcut } of postponed.keys()) press.passed ||= shortcut.binding === binding
    postponed.set(press, laterPhases)
    call('onPress', press)
    postponed.delete(press)
    if (press.passed) return dispatcher.send({ type: 'PASS', press })

    takeKey(press.keystroke, press.shortcut)
    if (binding.options.once && !dropped.has(press)) {
      registry.spend(binding)
      if (typeof binding.handler === 'function') registry.unbind([binding])
    }
    for (const phase of laterPhases) phase()
    if (isLate(press, heldKeys)) dispatcher.send({ type: 'HANDLED', press })
  }

  function afterPress(phase: Phase, press: Press, release?: Release, event?: KeyboardEvent): void {
    const { binding } = press.shortcut
    if (postponed.get(press)?.push(() => afterPress(phase, press, release, event))) return
    if (phase !== 'onRepeat' || !binding.spent) call(phase, press, release, event)
    if (phase === 'onRelease' && binding.spent) registry.unbind([binding])
  }

  function call(phase: Phase, press: Press, release?: Release, repeat?: KeyboardEvent): void {
    const { shortcut, keystroke } = press
    const { binding } = shortcut
    const { handler, options } = binding
    const callback = callbackOf(binding, phase)
    if (isMuted(press)) return
    const firedBefore = lastFired.get(binding)
    if (options.throttle && fires(phase) && (callback || phase === 'onPress')) {
      if (isThrottled(binding)) {
        if (phase === 'onPress' && typeof handler !== 'function') dropped.add(press)
        return
      }
      lastFired.set(binding, [environment.now(), environment.clock])
    }
    const notice: Notice<'phase'> = { type: 'phase', phase, press }
    effects.notify(notice)
    if (!callback || notice.skip) return

    const match: Match = {
      binding: binding.handle,
      layer: binding.layer.handle,
      shortcut: shortcut.text,
      events: keysOf(press).map(({ event }) => event),
      args: press.args === undefined ? options.args : press.args,
      duration: (release?.time ?? environment.now()) - keystroke.time,
      reason: release?.reason,
      pass(): void {
        if (!postponed.has(press)) return
        press.passed = true
        lastFired.set(binding, firedBefore)
      },
    }
    const event = release
      ? (release.event ?? standIn(keystroke.event, 'keyup'))
      : (repeat ?? keystroke.event)
    effects.asHandler(() => effects.guard(() => callback.call(handler, event, match)))
  }

  /** Marks a key as taken, and prevents or stops its event as the options of these shortcuts say. */
  function takeKey(keystroke: Keystroke, ...shortcuts: Shortcut[]): void {
    const { event, place } = keystroke
    keystroke.taken = true
    if (keystroke !== current) return
    keystroke.prevented = shortcuts.some(({ binding, user }) => {
      const preventDefault = user?.preventDefault ?? binding.options.preventDefault
      if (typeof preventDefault === 'function') return effects.ask(() => preventDefault(event))
      if (preventDefault != null || !place.closesDialog) return preventDefault ?? true
      markHandled(event, true)
    })
    if (keystroke.prevented) event.preventDefault()
    if (shortcuts.some(({ binding }) => binding.options.stopPropagation)) event.stopPropagation()
  }

  return {
    callHandler: (phase, press, release, event) =>
      effects.queue(() =>
        phase === 'onPress' ? onPress(press) : afterPress(phase, press, release, event),
      ),
    takeKey,
    takeAndPrevent(keystroke): void {
      keystroke.taken = keystroke.prevented = true
      keystroke.event.preventDefault()
    },
    // A step that is not the last keeps its default action where it could be typing or scrolling.
    takeStep({ keystroke, before, winners, longer }): void {
      const preventing = longer.filter(
        ({ shortcut, cursor }) =>
          shortcut.binding.options.preventDefault === true ||
          cursor.node.mods & COMMAND_MODIFIERS ||
          before?.keystroke.prevented,
      )
      const takers = [...preventing, ...winners.slice(0, 1)]
      takeKey(keystroke, ...takers.map(({ shortcut }) => shortcut))
    },
    current: () => current,
    withCurrent(keystroke, dispatch): void {
      const outer = current
      current = keystroke
      try {
        dispatch()
      } finally {
        current = outer
      }
    },
    isThrottled,
    isMuted,
  }
}
