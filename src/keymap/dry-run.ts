// Runs keys through copies of the keyboard, the held keys and both charts, with effects that only
// take notes. So it decides as a real press does, and changes nothing.
import { initialTransition } from 'xstate'
import type { BindingEffects, BindingEvent } from '../machines/binding'
import { keyDown, keyUp, type Keyboard } from '../platform/keyboard'
import type { BindingData, Shortcut } from '../routing/bindings'
import type { EnvironmentView } from '../routing/blocked'
import type { Keystroke } from '../routing/keystroke'
import type { Path } from '../routing/layer-order'
import type { Resolution } from '../routing/resolve'
import { bindingMachine } from './binding-actors'
import type { Core } from './core'
import { copyChart, type ChartCopy } from './dispatcher'
import { callbackOf, isHandled } from './handlers'
import { HeldKeys } from './held-keys'
import { trackInput, type Input } from './input'
import { isFiltered, locateKey } from './page-input'

/** What one key would do. */
export interface DryKey {
  readonly keystroke: Keystroke
  /** What was pending before it. */
  readonly before: Resolution | undefined
  /** Undefined for an auto-repeat, and for a key that would not reach the bindings. */
  resolution?: Resolution
  /** The shortcut whose handler an auto-repeat would call. */
  repeats?: Shortcut
  /** A binding would take it, but has fired too recently to call its handler. */
  throttled?: boolean
}

export interface DryRun {
  /** Gives undefined for an event that is no key press. */
  keyDown(event: KeyboardEvent, path: Path): DryKey | undefined
  keyUp(event: KeyboardEvent): void
  /** The bindings whose handlers would have been called so far, in order. */
  readonly fired: readonly BindingData[]
}

const DEVICE = /^(Mouse|Wheel|Gamepad)/

/** Starts from the keymap as it is. With `rewindTo`, it starts from before that key was resolved. */
export function createDryRun(core: Core, rewindTo?: Resolution): DryRun {
  const { handlers, dispatcher } = core
  const fired: BindingData[] = []
  const bindingCharts = new Map<BindingData, ChartCopy<BindingEvent>>()
  const heldKeys = new HeldKeys(core.environment)
  for (const held of core.heldKeys.all()) heldKeys.add({ ...held })
  const keyboard = copyKeyboard(core.keyboard, input)
  const { quiet } = core.environment
  const environment: EnvironmentView = {
    ...quiet,
    // A `once` binding that has fired would have been unbound.
    when: (shortcut, event) =>
      !(shortcut.binding.options.once && fired.includes(shortcut.binding)) &&
      quiet.when(shortcut, event),
  }
  let current: DryKey | undefined

  const effects: BindingEffects = {
    callHandler(phase, press): void {
      const { binding } = press.shortcut
      const repeats =
        phase === 'onRepeat' &&
        callbackOf(binding, phase) &&
        !binding.spent &&
        !handlers.isMuted(press)
      if (phase !== 'onPress' && !repeats) return
      const throttled =
        handlers.isThrottled(binding) || (!!binding.options.throttle && fired.includes(binding))
      if (!throttled) fired.push(binding)
      if (current && repeats) current.repeats = press.shortcut
      if (current && (repeats || press.keystroke === current.keystroke))
        current.throttled = throttled
      if (!repeats) chart.send({ type: 'HANDLED', press })
    },
    giveUp: (binding, deadline) => chart.send({ type: 'GIVE_UP', binding, deadline }),
  }

  function chartOf(binding: BindingData): ChartCopy<BindingEvent> {
    if (!bindingCharts.has(binding)) {
      const own = { binding, environment, heldKeys, effects }
      const { value, context } =
        binding.actor?.getSnapshot() ?? initialTransition(bindingMachine(), own)[0]
      bindingCharts.set(binding, copyChart(bindingMachine(), value, { ...context, ...own }))
    }
    return bindingCharts.get(binding)!
  }

  const pending = rewindTo?.before
  const rewinds = rewindTo && dispatcher.isIn('listening')
  const chart = dispatcher.copy(
    {
      sendToBinding: (binding, event) => chartOf(binding).send(event),
      onResolution(resolution): void {
        if (resolution.keystroke === current?.keystroke) current.resolution = resolution
      },
    },
    { environment, heldKeys, ...(rewinds && { pending, waiting: pending?.longer[0] }) },
    rewinds ? { listening: pending ? 'pending' : 'ready' } : undefined,
  )

  function input(given: Input): void {
    const event = trackInput(heldKeys, given)
    if (event && !dispatcher.isIn('replaying')) chart.send(event)
  }

  return {
    keyDown(event, path): DryKey | undefined {
      current = undefined
      // The auto-repeat of a key that is not held is read as a press, so that it can be explained.
      const keydown = keyDown(keyboard, event) ?? keyDown(keyboard, event, false)
      if (!keydown) return
      const { key } = keydown
      const place = (keydown.place = locateKey(core.environment, keydown, path))
      if (DEVICE.test(key.name)) {
        // No field keeps another device's key, and it has no position.
        Object.assign(place, { kept: false })
        Object.assign(key, { readings: key.readings.slice(0, 1) })
      }
      if (isHandled(event)) keydown.blocked ??= 'prevented'
      if (!keydown.blocked && isFiltered(core, event, true)) keydown.blocked = 'filtered'
      const keystroke = heldKeys.keystroke(keydown, place)
      current = { keystroke, before: chart.getSnapshot().context.pending }
      if (keydown.repeat === !!event.repeat) input({ type: 'press', keydown })
      return current
    },
    keyUp(event): void {
      current = undefined
      keyUp(keyboard, event)
    },
    fired,
  }
}

function copyKeyboard(keyboard: Keyboard, emit: Keyboard['emit']): Keyboard {
  const { layout, down } = keyboard
  const seen = new Map([...layout.seen].map(([code, levels]) => [code, [...levels]]))
  return {
    ...keyboard,
    layout: { ...layout, seen, read: undefined },
    down: new Map([...down].map(([id, held]) => [id, { ...held }])),
    emit,
  }
}
