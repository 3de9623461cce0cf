// Makes the parts of a keymap, and connects them.
import type { DispatcherEffects } from '../machines/dispatcher'
import { createKeyboard, type Keyboard } from '../platform/keyboard'
import { forgetReadings } from '../platform/layout'
import { isSecret } from '../platform/place'
import { createBindingActors } from './binding-actors'
import { BindingHandle } from './binding-handle'
import { Dispatcher } from './dispatcher'
import { Effects } from './effects'
import { Environment } from './environment'
import { createHandlers, type Handlers } from './handlers'
import { HeldKeys } from './held-keys'
import { trackInput, type Input } from './input'
import type { KeymapOptions } from './keymap-api'
import { checkFunction, parseRemap } from './options'
import { locateKey } from './page-input'
import type { Parts } from './parts'
import { Registry } from './registry'

export interface Core extends Parts {
  /** Reads the browser's key events, and gives what it makes of them to `input`. */
  readonly keyboard: Keyboard
  readonly handlers: Handlers
  /** The one way in, for keys and devices. While a replay plays, only `recorded` input gets in. */
  input(input: Input, recorded?: boolean): void
  setPaused(paused: boolean): void
  /** Runs a change of the environment, and brings the keyboard and the bindings in line with it. */
  changeEnvironment(change: () => void): void
}

export function createCore({ clock, inspect }: KeymapOptions): Core {
  if (inspect && typeof inspect !== 'object') checkFunction('inspect', inspect)
  const effects: Effects = new Effects(() => environment.config.onError)
  const environment = new Environment(effects, clock)
  const heldKeys = new HeldKeys(environment)
  const keyboard = createKeyboard({ platform: environment.platform }, input)

  const registry: Registry = new Registry(environment, effects, {
    createHandle: (binding): BindingHandle => new BindingHandle(binding, parts, actors),
    onChange: (binding, unbound): void =>
      effects.transact(() => {
        if (binding) actors.syncEnabled(binding)
        if (dispatcher.isBusy) dispatcher.send({ type: 'CHANGE', binding, unbound })
      }),
    onRemove: (binding): void => actors.stop(binding),
    isReplaying: (): boolean => dispatcher.isIn('replaying'),
  })

  // The queue runs in order. Events for bindings come first, and the handlers that those bindings
  // queue come after them all, so what is to follow the handlers has to be queued twice.
  const afterHandlers = (effect: () => void): void => effects.queue(() => effects.queue(effect))
  const dispatcherEffects: DispatcherEffects = {
    sendToBinding: (binding, event) => effects.queue(() => actors.send(binding, event)),
    sendAfterHandlers: (event) => afterHandlers(() => dispatcher.sendIfHandled(event)),
    takeStep: (pending) => afterHandlers(() => handlers.takeStep(pending)),
    takeKey: (keystroke, shortcut) => afterHandlers(() => handlers.takeKey(keystroke, shortcut)),
    reportError: (error) => effects.reportError(error),
  }
  const dispatcher: Dispatcher = new Dispatcher(
    { registry, environment, heldKeys, effects: dispatcherEffects },
    environment,
    effects,
    inspect,
  )

  const parts: Parts = { registry, heldKeys, environment, effects, dispatcher }
  const handlers = createHandlers(parts)
  const actors = createBindingActors(parts, {
    callHandler: handlers.callHandler,
    giveUp: (binding, deadline) =>
      effects.queue(() => dispatcher.sendIfHandled({ type: 'GIVE_UP', binding, deadline })),
  })

  function input(given: Input, recorded?: boolean): void {
    if (registry.layers.own.removed) return
    if (!recorded && !effects.inHandler && dispatcher.isIn('replaying')) return
    if (!effects.batchId) return effects.batch(input, given, recorded)
    // Only while its event lasts does a key tell where it went, and so whether it is secret.
    if (given.type === 'down' && !recorded && (isSecret(given.keydown) || effects.observesAll))
      given.keydown.place ??= locateKey(environment, given.keydown)
    effects.notify({ type: 'input', input: given })

    const { isBusy } = dispatcher
    const event = trackInput(heldKeys, given, isBusy)
    if (!event) return
    if ('keystroke' in event)
      handlers.withCurrent(event.keystroke, () =>
        event.type === 'KEY' ? dispatcher.sendIfHandled(event) : dispatcher.send(event),
      )
    else if (isBusy || dispatcher.isIn('recording')) dispatcher.send(event)
  }

  function changeEnvironment(change: () => void): void {
    const { platform, characterKeys, config } = environment
    effects.batch(() => {
      change()
      const isNewPlatform = platform !== environment.platform
      keyboard.platform = environment.platform
      keyboard.remap = parseRemap(environment.config.remap)
      forgetReadings(keyboard.layout)
      effects.notify({ type: 'configure' })
      if (isNewPlatform || config.defaults !== environment.config.defaults)
        registry.refreshOptions(isNewPlatform)
      if (characterKeys !== environment.characterKeys) registry.changed()
    })
  }

  function setPaused(paused: boolean): void {
    effects.batch(() => {
      effects.notify({ type: 'pause', paused })
      dispatcher.send({ type: paused ? 'PAUSE' : 'RESUME' })
    })
  }

  return { ...parts, keyboard, handlers, input, setPaused, changeEnvironment }
}
