import fc from 'fast-check'
import { createKeymap } from 'keychart'
import { createKeyboard, createTestClock } from 'keychart/testing'

const maybe = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 })
const rarely = (...values) =>
  fc.constantFrom(...values, ...Array(6 * values.length).fill(undefined))

const LAYERS = ['one', 'two', 'three']
const PLACES = ['body', 'body', 'body', 'list', 'field', 'button', 'password']
const SHORTCUTS = [
  ...['a', 'a', 'b', 'g', 'g', '?', 'Shift+/', 'Shift+a', 'Mod+a', 'Mod+g', 'Alt+b', '[KeyA]'],
  ...['g g', 'g a', 'g a b', 'a a b', 'Mod+g a', 'a+b', 'a+g', 'g a+b', 'Shift', 'Shift Shift'],
  ...['Any', 'g Any', 'Enter', 'Escape', 'ArrowDown'],
]
const KEYS = ['a', 'a', 'b', 'g', 'g', '?', 'Shift', 'Mod', 'Mod+g', 'Enter', 'Escape', 'ArrowDown']

const binding = fc.record({
  keys: fc.constantFrom(...SHORTCUTS),
  layer: maybe(...LAYERS),
  phases: fc.boolean(),
  then: rarely('pass', ...LAYERS),
  when: rarely('flag', 'outside'),
  target: rarely('list', 'field'),
  options: fc.record({
    enabled: rarely(false),
    inInputs: rarely(true, false),
    global: rarely(true),
    eager: rarely(true),
    once: rarely(true),
    ordered: rarely(true),
    capture: rarely(true),
    ignoreModifiers: rarely(true),
    within: maybe(50),
    timeout: rarely(100, Infinity),
    throttle: rarely(200),
    repeat: rarely(false, { delay: 100, interval: 400 }),
  }),
})

const layer = fc.record({
  active: rarely(false),
  exclusive: rarely(true),
  priority: rarely(1, -1),
  target: rarely('list'),
})

const move = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constant('press'), fc.constantFrom(...KEYS)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('hold'), fc.constantFrom(...KEYS)) },
  { weight: 2, arbitrary: fc.constantFrom(['release'], ['repeat']) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('wait'), fc.constantFrom(30, 150, 1100)) },
  fc.tuple(fc.constant('focus'), fc.constantFrom(...PLACES)),
  fc.tuple(fc.constant('toggle'), fc.constantFrom(...LAYERS)),
  fc.tuple(fc.constant('interfere'), fc.constantFrom('prevent', 'stop', 'claim')),
  fc.constantFrom(['flag'], ['outside'], ['blur'], ['pause']),
)

/** A random app, and what a user does in it. */
export const scenarios = fc.record({
  platform: fc.constantFrom('linux', 'mac', 'windows'),
  layout: fc.constantFrom('us', 'fr', 'ru'),
  characterKeys: rarely(false),
  layers: fc.tuple(layer, layer, layer),
  bindings: fc.array(binding, { minLength: 6, maxLength: 16 }),
  moves: fc.array(move, { minLength: 12, maxLength: 30 }),
})

export const PAGE = `<div id="list" role="listbox" tabindex="0"></div><input id="field" />
  <button id="button"></button><input id="password" type="password" />`

let tearDown

/**
 * Sets a scenario up in the page. `log` has every call of the app's handlers, conditions and
 * whatever else the app could notice; `fired` has the bindings whose presses and repeats were called.
 * `beforeKey` gets each keydown before the keymap does.
 */
export function stage({ platform, layout, characterKeys, layers, bindings }, beforeKey) {
  // A run that failed leaves its keymap behind.
  tearDown?.()
  document.body.innerHTML = PAGE
  const element = (id) => id && document.getElementById(id)
  const [clock, log, fired, claimed] = [createTestClock(), [], [], new WeakSet()]
  const state = { outside: false, interference: undefined }
  const listening = new AbortController()
  const listen = (target, listener, capture) =>
    target.addEventListener('keydown', listener, { capture, signal: listening.signal })
  if (beforeKey) listen(window, beforeKey, true)
  const keymap = createKeymap({
    clock,
    platform,
    characterKeys,
    onConflict: 'allow',
    filter: (event) => !claimed.has(event),
  })
  layers.forEach((options, i) =>
    keymap.layer(LAYERS[i], { ...options, target: element(options.target) }),
  )
  const toggle = (name) =>
    keymap.layer(name)[keymap.layer(name).active ? 'deactivate' : 'activate']()
  const conditions = { flag: ({ flag }) => !!flag, outside: () => state.outside }

  bindings.forEach(({ keys, layer, phases, then, when, target, options }, i) => {
    const callback = (phase) => (event, match) => {
      log.push(`${clock.now()} b${i} ${phase} ${event.key}`)
      if (phase === 'onPress' || phase === 'onRepeat') fired.push(match.binding.id)
      if (phase !== 'onPress' || !then) return
      if (then === 'pass') match.pass()
      else toggle(then)
    }
    const all = ['onPress', 'onRepeat', 'onHold', 'onTap', 'onRelease']
    const handler = phases
      ? Object.fromEntries(all.map((one) => [one, callback(one)]))
      : callback('onPress')
    const binder = layer ? keymap.layer(layer) : keymap
    binder.bind(keys, handler, {
      ...options,
      id: `b${i}`,
      when: conditions[when],
      target: element(target),
    })
  })

  listen(document.body, (event) => {
    if (state.interference === 'prevent') event.preventDefault()
    if (state.interference === 'stop') event.stopPropagation()
    if (state.interference === 'claim') claimed.add(event)
    state.interference = undefined
  })
  listen(window, (event) => log.push(`${event.key} prevented: ${event.defaultPrevented}`))

  const keyboard = createKeyboard(document, { layout, platform })
  // A Russian keyboard has no Latin letters to press, but it has their positions.
  const typed = (keys) =>
    layout === 'ru' ? keys.replace(/\b[abg]$/, (letter) => `[Key${letter.toUpperCase()}]`) : keys
  let canRepeat = false
  const strike = (how) => (keys) => {
    try {
      keyboard[how](typed(keys))
    } catch (error) {
      if (!/is down already/.test(error.message)) throw error
      keyboard.release()
      keyboard[how](typed(keys))
    }
  }
  const moves = {
    press: strike('press'),
    hold: strike('hold'),
    release: () => keyboard.release(),
    repeat: () => canRepeat && keyboard.repeat(),
    wait: (ms) => clock.advance(ms),
    focus: (id) => (id === 'body' ? document.activeElement.blur() : element(id).focus()),
    toggle,
    interfere: (how) => (state.interference = how),
    flag: () => keymap.setContext({ flag: !keymap.getSnapshot().context.flag }),
    outside: () => (state.outside = !state.outside),
    blur: () => keyboard.blur(),
    pause: () => (keymap.paused ? keymap.resume() : keymap.pause()),
  }

  tearDown = () => {
    keymap.dispose()
    listening.abort()
  }
  return {
    keymap,
    clock,
    log,
    fired,
    listen,
    make([name, argument]) {
      moves[name](argument)
      if (/press|hold|release|blur/.test(name)) canRepeat = name === 'hold'
    },
    end() {
      keyboard.release()
      clock.advance(2000)
      tearDown()
      return log
    },
  }
}
