// @vitest-environment jsdom
import fc from 'fast-check'
import { createKeymap } from 'keychart'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { PHASES } from '../support/rig'
import { runs } from './runs'

document.body.innerHTML = '<main tabindex="0"><input></main><button></button>'
const places = ['main', 'input', 'button'].map((name) => document.querySelector(name))

const oneOf = fc.constantFrom
const KEYS = [
  'a',
  'b',
  'a',
  'b',
  'a a',
  'a b',
  'a b a',
  'b a+b',
  'a+b',
  'a+b a',
  'Any',
  'a Any',
  'Mod+a',
  'Mod+a b',
  'Shift+a',
  'Alt+e',
  'Shift',
  'Shift Shift',
  'Control',
  'Control+Shift',
  '[KeyQ]',
  'CapsLock',
  'Escape',
]
const CODES = [
  'KeyA',
  'KeyB',
  'KeyA',
  'KeyB',
  'KeyQ',
  'KeyE',
  'Escape',
  'CapsLock',
  'ShiftLeft',
  'ControlLeft',
  'MetaLeft',
  'AltRight',
]
const CHANGES = [
  'unbind',
  'bind',
  'disable',
  'rekey',
  'toggle',
  'dropLayer',
  'pause',
  'run',
  'context',
  'focus',
  'click',
  'contextmenu',
  'blur',
  'characterKeys',
]

const keys = fc.array(oneOf(...KEYS), { minLength: 1, maxLength: 2 })
const change = fc.tuple(oneOf(...CHANGES), fc.nat(8))
const some = (options) =>
  fc.array(oneOf(...options), { maxLength: 3 }).map((list) => Object.assign({}, ...list))
const scene = fc.record({
  platform: oneOf('linux', 'mac', 'windows'),
  layout: oneOf('us', 'de'),
  remap: oneOf(undefined, undefined, { CapsLock: 'Control' }, { Escape: 'a', Meta: 'b' }),
  layers: fc.array(
    some([
      { exclusive: true },
      { priority: 1 },
      { active: false },
      { activateOn: 'focus' },
      { activateOn: 'pointer' },
    ]),
    { minLength: 2, maxLength: 2 },
  ),
  bindings: fc.array(
    fc.record({
      keys,
      layer: fc.nat(3),
      options: some([
        { once: true },
        { eager: true },
        { global: true },
        { capture: true },
        { inInputs: true },
        { ordered: true },
        { ignoreModifiers: true },
        { within: 50 },
        { within: 400 },
        { timeout: 200 },
        { timeout: Infinity },
        { throttle: 100 },
        { holdAfter: 40 },
        { repeat: { delay: 100, interval: 300 } },
        { when: ({ off }) => !off },
      ]),
      // What the handler does, and in which phase.
      deed: fc.option(
        fc.tuple(
          oneOf(...PHASES, 'onPress'),
          fc.oneof(change, fc.tuple(oneOf('pass', 'throw', 'pass', 'dispose'))),
        ),
        { freq: 2 },
      ),
    }),
    { minLength: 2, maxLength: 9, size: 'max' },
  ),
  actions: fc.array(
    fc.oneof(
      {
        weight: 8,
        arbitrary: fc.tuple(oneOf('move', 'move', 'tap', 'tap', 'repeat'), oneOf(...CODES)),
      },
      { weight: 2, arbitrary: fc.tuple(fc.constant('wait'), oneOf(10, 50, 300, 1000)) },
      { weight: 2, arbitrary: change },
    ),
    { maxLength: 40, size: 'max' },
  ),
})

/** Plays a scene in which anything may happen, from the outside or in a handler. */
function play(
  { platform, layout, remap, layers: layerList, bindings: bindingList, actions },
  { watch, inspect } = {},
) {
  document.activeElement.blur()
  const clock = createTestClock()
  const [log, errors, down] = [[], [], new Set()]
  const onError = (error) => error !== 'on purpose' && errors.push(error)
  const keymap = createKeymap({ platform, remap, clock, inspect, onError, onConflict: 'allow' })
  const keyboard = createKeyboard(document, { platform, layout })
  const layers = layerList.map((options, i) =>
    keymap.layer(`${i}`, { ...options, target: options.activateOn && places[0] }),
  )
  const bindings = []
  const pick = (list, i) => list[i % list.length]
  const isAlive = () => keymap.actor.getSnapshot().status === 'active'
  let acting = false

  function bind({ keys, layer, options, deed }) {
    const id = `${bindings.length}`
    const handler = (phase) => (event, match) => {
      log.push({ id, phase, press: match.events.at(-1), reason: match.reason, time: clock.now() })
      if (deed?.[0] !== phase || acting) return
      acting = true
      try {
        deeds[deed[1][0]](deed[1][1], match)
      } finally {
        acting = false
      }
    }
    const owner = keymap.layers().includes(layers[layer]) ? layers[layer] : keymap
    const phases = Object.fromEntries(PHASES.map((phase) => [phase, handler(phase)]))
    bindings.push(
      owner.bind(keys, phases, { ...options, id, signal: new AbortController().signal }),
    )
  }
  const mouse = (type, i) =>
    pick(places, i).dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true }))
  const move = (code) => (down.delete(code) ? keyboard.release(`[${code}]`) : hold(code))
  const hold = (code) => (down.add(code), log.push(keyboard.hold(`[${code}]`).defaultPrevented))
  const deeds = {
    move,
    tap: (code) => (move(code), down.has(code) && move(code)),
    repeat: hold,
    wait: clock.advance,
    blur: () => window.dispatchEvent(new Event('blur')),
    focus: (i) => pick(places, i).focus(),
    click: (i) => mouse('pointerdown', i),
    contextmenu: (i) => mouse('contextmenu', i),
    bind: (i) => isAlive() && bind({ ...pick(bindingList, i), deed: null }),
    unbind: (i) => pick(bindings, i).unbind(),
    disable: (i) => pick(bindings, i).update({ enabled: !pick(bindings, i).enabled }),
    rekey: (i) => pick(bindings, i).update({ keys: KEYS[i + 1] }),
    toggle: (i) => pick(layers, i)[pick(layers, i).active ? 'deactivate' : 'activate'](),
    dropLayer: (i) => pick(layers, i).dispose(),
    pause: (i) => keymap[i % 3 ? 'resume' : 'pause'](),
    run: (i) => log.push(keymap.run(`${i}`)),
    context: (i) => keymap.setContext({ off: i % 2 }),
    characterKeys: (i) => keymap.configure({ characterKeys: i % 3 > 0 }),
    pass: (_, match) => (
      log.push({ ...log.at(-1), phase: `${log.at(-1).phase} passed` }),
      match.pass()
    ),
    dispose: keymap.dispose,
    throw() {
      throw 'on purpose'
    },
  }

  bindingList.forEach(bind)
  for (const [i, [deed, value]] of actions.entries()) {
    watch?.(keymap, bindings, i)
    deeds[deed](value)
    log.push(`${keymap.heldKeys()} / ${keymap.pending()?.steps}`)
  }
  return { keymap, clock, log, errors, bindings, keyboard, blur: deeds.blur }
}

/** The phases of each press, in order. */
function storiesOf(log) {
  const presses = [...new Set(log.map(({ press }) => press))]
  const stories = {}
  for (const { id, phase, press } of log)
    if (phase) (stories[`${id} ${presses.indexOf(press)}`] ??= []).push(phase.replace(/^on/, ''))
  return Object.values(stories).map((phases) =>
    phases.join(' ').replace(/ (Repeat|Hold|Tap|Release) passed/g, ''),
  )
}
const WHOLE = /^(Press Press passed ?)*(Press( Repeat)*( Hold( Repeat)*| Tap)? Release)?$/

const check = (property) =>
  fc.assert(
    fc.property(scene, fc.nat(20), (scene, n) => {
      const played = []
      try {
        property((options) => played[played.push(play(scene, options)) - 1], n)
        expect(played.flatMap(({ errors }) => errors)).toEqual([])
      } finally {
        for (const { keymap } of played) keymap.dispose()
      }
    }),
    runs(50),
  )

test('once all keys are up, every press has had one release, and its phases came in order', () =>
  check((play) => {
    const { keyboard, clock, log } = play()
    keyboard.release()
    // Some systems lose a keyup, which only the next event can show.
    keyboard.press('F9')
    clock.advance(2000)
    expect(storiesOf(log).filter((story) => !WHOLE.test(story))).toEqual([])
  }))

test('after a blur nothing is held, pending or timed', () =>
  check((play) => {
    const { keymap, clock, log, blur } = play()
    blur()
    expect([keymap.heldKeys(), keymap.pending(), clock.pending]).toEqual([[], null, 0])
    expect(['Shift', 'Control', 'Alt', 'Meta'].filter(keymap.isHeld)).toEqual([])
    expect(storiesOf(log).filter((story) => !WHOLE.test(story))).toEqual([])
    for (const { actor, enabled } of keymap.bindings())
      expect(actor.getSnapshot().value).toBe(enabled ? 'idle' : 'disabled')
  }))

test('watching changes nothing', () =>
  check((play, from) => {
    const plain = ({ log, keymap }) => (
      keymap.dispose(),
      log.map((entry) => (entry.press ? { ...entry, press: entry.press.code } : entry))
    )
    const watch = (keymap, bindings, i) => {
      if (!i)
        keymap.subscribe(({ pending, bindings }) => [
          pending?.next,
          bindings.map(({ live }) => live),
        ])
      if (i >= from) for (const { actor } of bindings) actor.subscribe(() => {})
    }
    expect(plain(play({ watch, inspect() {} }))).toEqual(plain(play()))
  }))

test('after dispose no listener, timer or actor is left', () => {
  const spies = [
    ...new Set([window, EventTarget.prototype, Object.getPrototypeOf(AbortSignal.prototype)]),
  ].map((owner) => ['add', 'remove'].map((verb) => vi.spyOn(owner, `${verb}EventListener`)))
  onTestFinished(() => vi.restoreAllMocks())
  const callsOf = ({ mock }) =>
    mock.calls.map(([type, listener, options], i) => [
      mock.contexts[i],
      type,
      listener,
      !!(options?.capture ?? options === true),
    ])
  check((play, n) => {
    vi.clearAllMocks()
    const actors = new Set()
    const watch = (_, bindings, i) => i === n && bindings.map(({ actor }) => actor)
    const { keymap, clock, log } = play({ watch, inspect: ({ actorRef }) => actors.add(actorRef) })
    keymap.dispose()
    const [added, removed] = [0, 1].map((i) => spies.flatMap((pair) => callsOf(pair[i])))
    const left = added.filter(
      (call) => !removed.some((other) => other.every((part, i) => part === call[i])),
    )
    expect(added.map(([, type]) => type)).toEqual(
      expect.arrayContaining(['keydown', 'blur', 'abort']),
    )
    expect([left.map(([, type]) => type), clock.pending]).toEqual([[], 0])
    expect([...new Set([...actors].map((actor) => actor.getSnapshot().status))]).toEqual([
      'stopped',
    ])
    expect(storiesOf(log).filter((story) => !WHOLE.test(story))).toEqual([])
  })
})
