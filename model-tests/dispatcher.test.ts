// @vitest-environment jsdom
import { createTestMachine } from '@xstate/test'
import { createRecorder, createReplay } from 'keychart'
import { expect, test, vi } from 'vitest'
import { createCoverage } from './support/coverage'
import { observe } from './support/observe'
import { afterKey, afterWait, BOUND, inReach, isPending } from './support/sequences'
import { does, toursOf } from './support/tours'

// `listening` and `replaying` share the definitions of `ready` and `pending`, so a transition of
// those counts as reached in either. The same tours run in both all the same.
const { inspect, unreached } = createCoverage((name) =>
  name.replace(/^dispatcher\.replaying\.(ready|pending).*/, (all) =>
    all.replaceAll('replaying', 'listening'),
  ),
)

const to = (target, change, guard) => ({ target, ...does(change, guard) })
const drop = () => ({ typed: [] })

// What keys do. `q` is bound to nothing, and `Shift` twice, where the better binding passes.
const KEYS = ['g', 'i', 'j', 'x', 'p', 'q', 'Control+k']
const keysModel = createTestMachine({
  context: { typed: [], extra: true, effects: [], prevented: [] },
  initial: 'listening',
  on: {
    RUN: does(() => ({ effects: ['x'] })),
    BIND_OTHER: does(),
    // S7: none of these fires the prefix that was waiting.
    BLUR: does(drop),
    COMPOSE: does(drop),
    CLICK_FIELD: does(drop),
    SWITCH_LAYER: does(({ typed, extra }) => ({
      extra: !extra,
      typed: isPending(typed, !extra) ? typed : [],
    })),
    CLICK_BUTTON: does(),
    WAIT: does(afterWait),
  },
  states: {
    listening: {
      on: {
        KEY: does((context, { key }) => afterKey(context, key)),
        // S2: a modifier fires its own binding, and leaves the sequence pending.
        SHIFT: does(() => ({ effects: ['Shift passes', 'Shift'], prevented: ['Shift'] })),
        PAUSE: to('paused', drop),
        RESUME: does(),
      },
    },
    paused: { on: { KEY: does(), SHIFT: does(), PAUSE: does(), RESUME: to('listening') } },
  },
})

function keysRig(watches) {
  const parts = observe({ inspect, html: '<input><button>ok</button>' })
  const { keymap, keyboard, clock, logs, passes, $ } = parts
  const layer = keymap.layer('extra')
  for (const { keys, ...is } of BOUND) {
    const options = { id: keys, timeout: is.short ? 500 : undefined }
    const handler = (is.passes ? passes : logs)(keys)
    const binding = (is.extra ? layer : keymap).bind(keys, handler, options)
    // A watched actor is told of every step and sets timers of its own, which must change nothing.
    if (watches) void binding.actor
  }
  keymap.bind('Shift', logs('Shift'))
  keymap.bind('Shift', passes('Shift passes'))
  const click = (element) => {
    element.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }))
    element.focus()
    element.blur()
  }
  const events = {
    KEY: ({ event }) => keyboard.press(event.key),
    SHIFT: () => keyboard.press('Shift'),
    WAIT: () => clock.advance(600),
    BLUR: keyboard.blur,
    COMPOSE: () => keymap.handle({ key: 'Process', keyCode: 229 }),
    CLICK_FIELD: () => click($('input')),
    CLICK_BUTTON: () => click($('button')),
    SWITCH_LAYER: () => (layer.active ? layer.deactivate() : layer.activate()),
    BIND_OTHER: () => keymap.bind('z', logs('z')).unbind(),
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
      (step) => (clock.advance(1), act(step), clock.advance(1)),
    ]),
  )

function checkKeys(watches) {
  for (const tour of toursOf(
    keysModel,
    KEYS.map((key) => ({ type: 'KEY', key })),
  )) {
    const { keymap, clock, events, look, close } = keysRig(watches)
    let hint = []
    keymap.subscribe(({ pending }) => (hint = pending?.next.map(({ shortcut }) => shortcut) ?? []))
    const statesIn = (mode) => ({
      '*'({ value, context: { typed, extra, effects, prevented } }) {
        // A replay sends the page no events.
        expect(look()).toEqual({
          effects,
          prevented: mode === 'listening' ? prevented : [],
          held: [],
        })
        expect(keymap.pending()?.steps ?? []).toEqual(typed.map(({ key }) => key))
        // A screen that lists the next steps is told when one of them times out.
        expect(hint.toSorted()).toEqual(typed.length ? inReach(typed, extra).sort() : [])
        const inner = value === 'paused' ? value : typed.length ? 'pending' : 'ready'
        const state = mode === 'listening' && inner === 'paused' ? inner : { [mode]: inner }
        expect(keymap.actor.getSnapshot().value).toEqual(state)
      },
    })
    const replay = createReplay(keymap)
    replay.record()
    tour.testSync({ events: slowly(events, clock), states: statesIn('listening') })
    clock.advance(1)
    if (watches) {
      close()
      continue
    }

    // Replayed keys take the same path, so the same model holds with nothing but time passing.
    void replay.play(replay.stop())
    const idle = Object.fromEntries(Object.keys(events).map((type) => [type, () => {}]))
    tour.testSync({
      events: slowly({ ...idle, WAIT: events.WAIT }, clock),
      states: statesIn('replaying'),
    })
    close()
  }
}

// Who has the keyboard. A pause outlasts a recorder or a replay, and each of those ends the other.
// The key `x` is `down` or not, and its `owner` is the binding, the recorder or nobody. The keymap
// knows that it is `held` unless a replay has come between, and it may have been `taken`.
const back = (change, guard = () => true) => [
  to('paused', change, (context) => context.paused && guard(context)),
  to('listening', change, guard),
]
const lose =
  (reason) =>
  ({ owner }) => ({ owner: null, effects: owner === 'binding' ? [reason] : [] })
const up = (reason) => (context) => ({
  ...lose(reason)(context),
  down: false,
  held: false,
  taken: false,
})
const takes =
  (owner, ...effects) =>
  () => ({ down: true, held: true, taken: true, owner, effects, prevented: ['x'] })
const isUp = ({ down }) => !down
const isDown = ({ down }) => down
const modesModel = createTestMachine({
  context: {
    paused: false,
    down: false,
    held: false,
    taken: false,
    owner: null,
    effects: [],
    prevented: [],
  },
  initial: 'listening',
  on: {
    RECORD: to('.recording', lose('removed')),
    PLAY: to('.replaying', (context) => ({ ...lose('removed')(context), held: false })),
    DOWN: does(() => ({ down: true, held: true }), isUp),
    REPEAT: does(
      ({ owner, taken }) => ({
        effects: owner === 'binding' ? ['repeat'] : [],
        prevented: taken ? ['x'] : [],
      }),
      isDown,
    ),
    UP: does(up('keyup'), isDown),
    BLUR: does(up('lost')),
    RUN: does(() => ({ effects: ['press', 'keyup'] })),
    // A binding that is switched off is released, and gets no press back when it is on again.
    FLICKER: does((context) => (context.owner === 'binding' ? lose('removed')(context) : {})),
  },
  states: {
    listening: {
      on: {
        DOWN: does(takes('binding', 'press'), isUp),
        PAUSE: to('paused', (context) => ({ ...lose('removed')(context), paused: true })),
      },
    },
    paused: { on: { RESUME: to('listening', () => ({ paused: false })) } },
    recording: {
      on: {
        DOWN: does(takes('recorder'), isUp),
        REPEAT: does(
          () => ({ prevented: ['x'] }),
          ({ held }) => held,
        ),
        UP: back(up(), ({ owner }) => owner === 'recorder'),
        BLUR: back(up()),
        CANCEL: back(lose()),
        PAUSE: does(() => ({ paused: true })),
        RESUME: does(() => ({ paused: false })),
      },
    },
    replaying: {
      on: {
        DOWN: does(() => ({ down: true }), isUp),
        // Nobody is there to press a shortcut while keys are replayed, so the recorder gives up.
        RECORD: does(),
        WAIT: back(),
        CANCEL: back(),
      },
    },
  },
})

function checkModes() {
  for (const tour of toursOf(modesModel)) {
    const { keymap, keyboard, clock, log, logs, look, close } = observe({ inspect })
    const onRelease = (_, { reason }) => log.push(reason)
    const handler = { onPress: logs('press'), onRepeat: logs('repeat'), onRelease }
    const binding = keymap.bind('x', handler, { id: 'x' })
    const [recorder, replay] = [createRecorder(keymap), createReplay(keymap)]
    replay.record()
    clock.advance(1000)
    const silence = replay.stop()
    tour.testSync({
      events: {
        DOWN: () => keyboard.hold('x'),
        REPEAT: () => keyboard.repeat(),
        UP: () => keyboard.release(),
        BLUR: keyboard.blur,
        WAIT: () => clock.advance(1000),
        RUN: () => keymap.run('x'),
        FLICKER: () => [false, true].forEach((enabled) => binding.update({ enabled })),
        PAUSE: keymap.pause,
        RESUME: keymap.resume,
        RECORD: () => void recorder.start(),
        PLAY: () => void replay.play(silence),
        CANCEL: () => (recorder.cancel(), replay.cancel()),
      },
      states: {
        '*'({ value, context: { effects, prevented, held, paused } }) {
          expect(look()).toEqual({ effects, prevented, held: held ? ['x'] : [] })
          expect(recorder.getSnapshot().recording).toBe(value === 'recording')
          if (value !== 'replaying') expect(keymap.paused).toBe(paused)
          expect(keymap.actor.getSnapshot().matches(value)).toBe(true)
        },
      },
    })
    close()
  }
}

/** A child that fails is reported, and the dispatcher lives on. */
function checkFailure() {
  const error = new Error('no timers here')
  const setTimeout = () => {
    throw error
  }
  const { bindAll, play, errors } = observe({ inspect, clock: { now: () => 0, setTimeout } })
  // XState warns of each event that is sent to the failed actor.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  bindAll('g i', 'x')
  expect([play('g x'), errors]).toEqual(['x', [error]])
  warn.mockRestore()
}

test('the dispatcher follows its models, through every state and transition of its chart', () => {
  for (const watches of [false, true]) checkKeys(watches)
  checkModes()
  checkFailure()
  // This one does nothing but keep the event from the transitions after it. The keymap asks `can`
  // first, and so never sends the event. The tours with watched actors check that nothing happens.
  const neverSent = 'dispatcher.listening.pending on GIVE_UP #1'
  expect(unreached('dispatcher').filter((name) => name !== neverSent)).toEqual([])
}, 180_000)
