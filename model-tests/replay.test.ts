import { createTestMachine } from '@xstate/test'
import { createReplay } from 'keychart'
import { expect, test } from 'vitest'
import { assign } from 'xstate'
import { stage } from '../test/support/stage'
import { createCoverage } from './support/coverage'
import { toursOf } from './support/tours'

// The recording lasts 400 ms. Each entry is what comes at a multiple of 100.
const EVENTS = [undefined, 'press', 'keyup', 'press']
const isHeldAt = (at) => EVENTS[at] === 'press'
const isLast = ({ context }) => context.at === EVENTS.length - 1

const to = (target, change = () => ({})) => ({
  target,
  actions: assign(({ context }) => ({ effects: [], ...change(context) })),
})
const forward = ({ at }) => ({ at: at + 1, effects: [EVENTS[at + 1]] })
// However it ends, no key stays down.
const end =
  (status) =>
  ({ at }) => ({ at: 0, effects: [...(isHeldAt(at) ? ['forced'] : []), status] })
const liveKey = () => ({ effects: ['press', 'keyup'] })
const loaded = {
  STEP: [
    {
      guard: ({ context }) => context.at === EVENTS.length - 2,
      ...to('idle', () => ({ at: 0, effects: ['press', 'forced', 'finished'] })),
    },
    { guard: isLast, ...to('idle', end('finished')) },
    to('paused', forward),
  ],
  CANCEL: to('idle', end('cancelled')),
  RECORD: to('recording', end('cancelled')),
  PLAY: to('playing', end('cancelled')),
  KEY: to(),
}

const model = createTestMachine({
  context: { at: 0, hasKeys: false, effects: [] },
  initial: 'idle',
  on: { PAUSE: to(), RESUME: to(), STEP: to(), WAIT: to(), CANCEL: to() },
  states: {
    idle: {
      on: {
        RECORD: to('recording'),
        PLAY: to('playing'),
        PLAY_PAUSED: to('paused'),
        KEY: to(undefined, liveKey),
      },
    },
    recording: {
      on: {
        KEY: to(undefined, () => ({ ...liveKey(), hasKeys: true })),
        RECORD: to(undefined, () => ({ hasKeys: false })),
        CANCEL: to('idle', () => ({ hasKeys: false })),
        STOP: to('idle', ({ hasKeys }) => ({
          hasKeys: false,
          effects: [hasKeys ? 'keys' : 'no keys'],
        })),
      },
    },
    playing: {
      on: {
        ...loaded,
        PAUSE: to('paused'),
        WAIT: [{ guard: isLast, ...to('idle', end('finished')) }, to(undefined, forward)],
      },
    },
    paused: { on: { ...loaded, RESUME: to('playing') } },
  },
})

test('replay follows its model, through every state and transition of its chart', async () => {
  const { inspect, unreached } = createCoverage()
  for (const tour of toursOf(model)) {
    const { keymap, keyboard, clock, log, logs, play } = stage({ inspect })
    const replay = createReplay(keymap)
    keymap.bind('a', {
      onPress: logs('press'),
      onRelease: (_, { reason }) => log.push(reason === 'keyup' ? reason : 'forced'),
    })
    replay.record()
    play('100ms +a 100ms -a 100ms +a 100ms')
    const recording = replay.stop()
    play('-a')
    const start = (paused) => () =>
      void replay.play(recording, { paused }).then(({ status }) => log.push(status))
    await tour.test({
      events: {
        PLAY: start(false),
        PLAY_PAUSED: start(true),
        RECORD: replay.record,
        STOP: () => log.push(replay.stop().events.length ? 'keys' : 'no keys'),
        PAUSE: replay.pause,
        RESUME: replay.resume,
        STEP: replay.step,
        CANCEL: replay.cancel,
        WAIT: () => clock.advance(100),
        KEY: () => keyboard.press('a'),
      },
      states: {
        '*'({ value, context: { at, effects } }) {
          const isLoaded = value === 'playing' || value === 'paused'
          expect([replay.actor.getSnapshot().value, replay.getSnapshot().state]).toEqual([
            value,
            value,
          ])
          expect([log.splice(0), keymap.isHeld('a')]).toEqual([effects, isHeldAt(at)])
          expect(keymap.actor.getSnapshot().matches('replaying')).toBe(isLoaded)
          if (isLoaded) expect(replay.position).toBe(at * 100)
        },
      },
    })
  }
  expect(unreached('replay')).toEqual([])
})
