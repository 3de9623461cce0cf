import { createTestMachine } from '@xstate/test'
import { createRecorder, createReplay } from 'keychart'
import { expect, test, vi } from 'vitest'
import { assign } from 'xstate'
import { stage } from '../test/support/stage'
import { createCoverage } from './support/coverage'
import { toursOf } from './support/tours'

const to = (target, ...effects) => ({ target, actions: assign({ effects }) })
const stay = (...effects) => to(undefined, ...effects)
const KEYS = ['g', 'i', 'j', 'x', 'p', 'q', 'Shift']
const ignoring = (types) => Object.fromEntries(types.map((type) => [type, stay()]))

// Bound are `g`, `g i j`, `g j` with a short timeout, `x`, `Shift`, and `p`, which passes.
const afresh = (...first) => ({
  ...Object.fromEntries(['i', 'j', 'q'].map((key) => [key, to('ready', ...first)])),
  g: to('afterG', ...first),
  x: to('ready', ...first, 'x'),
  p: to('ready', ...first, 'p'),
  WAIT: to('ready', ...first),
  Shift: stay('Shift'),
  BLUR: to('ready'),
  PAUSE: to('paused'),
  RESUME: stay(),
})
const keysModel = createTestMachine({
  context: { effects: [] },
  initial: 'ready',
  on: { RUN: stay('x') },
  states: {
    ready: { on: { ...afresh(), HOLD: stay('x', 'x') } },
    afterG: { on: { ...afresh('g'), i: to('afterGI'), j: to('ready', 'g j') } },
    afterGI: { on: { ...afresh('g'), j: to('ready', 'g i j') } },
    paused: {
      on: { ...ignoring([...KEYS, 'HOLD', 'WAIT', 'BLUR', 'PAUSE']), RESUME: to('ready') },
    },
  },
})

function keysRig(inspect) {
  const parts = stage({ inspect })
  const { keymap, keyboard, clock, bindAll, passes } = parts
  bindAll('g', 'g i j', ['g j', { timeout: 500 }], ['x', { id: 'x' }], 'Shift')
  keymap.bind('p', passes('p'))
  const events = {
    ...Object.fromEntries(KEYS.map((key) => [key, () => keyboard.press(key)])),
    HOLD: () => (keyboard.hold('x'), keyboard.repeat(), keyboard.release()),
    WAIT: () => clock.advance(1000),
    BLUR: keyboard.blur,
    RUN: () => keymap.run('x'),
    PAUSE: keymap.pause,
    RESUME: keymap.resume,
  }
  return { ...parts, events }
}

/** Each step takes some time, so that a replay can be looked at between two. */
const slowly = (events, clock) =>
  Object.fromEntries(
    Object.entries(events).map(([type, act]) => [
      type,
      () => (clock.advance(1), act(), clock.advance(1)),
    ]),
  )

function checkKeys(inspect) {
  for (const tour of toursOf(keysModel)) {
    const { keymap, clock, log, events } = keysRig(inspect)
    const statesIn = (mode) => ({
      '*'({ value, context }) {
        const inner = value.startsWith('after') ? 'pending' : value
        const state = mode === 'listening' && inner === 'paused' ? inner : { [mode]: inner }
        expect([keymap.actor.getSnapshot().value, log.splice(0)]).toEqual([state, context.effects])
      },
    })
    const replay = createReplay(keymap)
    replay.record()
    tour.testSync({ events: slowly(events, clock), states: statesIn('listening') })
    clock.advance(1)
    keymap.pause()
    keymap.resume()

    // Replayed keys take the same path, so the same model holds with nothing but time passing.
    void replay.play(replay.stop())
    const idle = Object.fromEntries(Object.keys(events).map((type) => [type, () => {}]))
    tour.testSync({
      events: slowly({ ...idle, WAIT: events.WAIT }, clock),
      states: statesIn('replaying'),
    })
  }
}

// Who has the keyboard. A pause outlasts a recorder or a replay, and each of those ends the other.
const back = [{ guard: ({ context }) => context.paused, ...to('paused') }, to('listening')]
const pausing = (paused, target) => ({ target, actions: assign({ paused, effects: [] }) })
const modesModel = createTestMachine({
  context: { paused: false, effects: [] },
  initial: 'listening',
  on: { RECORD: to('.recording'), PLAY: to('.replaying'), KEY: stay(), RUN: stay('x') },
  states: {
    listening: { on: { KEY: stay('x'), PAUSE: pausing(true, 'paused') } },
    paused: { on: { RESUME: pausing(false, 'listening') } },
    recording: { on: { KEY: back, CANCEL: back, PAUSE: pausing(true), RESUME: pausing(false) } },
    // Nobody is there to press a shortcut while keys are replayed, so the recorder gives up at once.
    replaying: { on: { RECORD: stay(), WAIT: back, CANCEL: back } },
  },
})

function checkModes(inspect) {
  for (const tour of toursOf(modesModel)) {
    const { keymap, clock, log, events } = keysRig(inspect)
    const [recorder, replay] = [createRecorder(keymap), createReplay(keymap)]
    replay.record()
    clock.advance(1000)
    const silence = replay.stop()
    tour.testSync({
      events: {
        ...events,
        KEY: events.x,
        RECORD: () => void recorder.start(),
        PLAY: () => void replay.play(silence),
        CANCEL: () => (recorder.cancel(), replay.cancel()),
      },
      states: {
        '*'({ value, context }) {
          expect([keymap.actor.getSnapshot().matches(value), log.splice(0)]).toEqual([
            true,
            context.effects,
          ])
          if (value !== 'replaying') expect(keymap.paused).toBe(context.paused)
        },
      },
    })
    recorder.dispose()
  }
}

/** A child that fails is reported, and the dispatcher lives on. */
function checkFailure(inspect) {
  const error = new Error('no timers here')
  const setTimeout = () => {
    throw error
  }
  const { bindAll, play, errors } = stage({ inspect, clock: { now: () => 0, setTimeout } })
  // XState warns of each event that is sent to the failed actor.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  bindAll('g i', 'x')
  expect([play('g x'), errors]).toEqual(['x', [error]])
  warn.mockRestore()
}

test('the dispatcher follows its models, through every state and transition of its chart', () => {
  const { inspect, unreached } = createCoverage()
  for (const check of [checkKeys, checkModes, checkFailure]) check(inspect)
  expect(unreached('dispatcher')).toEqual([])
})
