import { createTestMachine } from '@xstate/test'
import { createReplay } from 'keychart'
import { expect, test } from 'vitest'
import { assign } from 'xstate'
import { stage } from '../test/support/stage'
import { createCoverage } from './support/coverage'
import { toursOf } from './support/tours'

// The recording lasts 400 ms. Each entry is what comes at a multiple of 100.
const TAPE = [undefined, 'press', 'keyup', 'press']
const isHeldAt = (at) => TAPE[at] === 'press'
const isLast = ({ context }) => context.at === TAPE.length - 1

const to = (target, change = () => ({})) => ({
  target,
  actions: assign(({ context }) => ({ effects: [], ...change(context) })),
})
const forward = ({ at }) => ({ at: at + 1, effects: [TAPE[at + 1]] })
// However it ends, no key stays down.
const eject =
  (status) =>
  ({ at }) => ({ at: 0, effects: [...(isHeldAt(at) ? ['forced'] : []), status] })
const liveKey = () => ({ effects: ['press', 'keyup'] })
const loaded = {
  STEP: [
    {
      guard: ({ context }) => context.at === TAPE.length - 2,
      ...to('idle', () => ({ at: 0, effects: ['press', 'forced', 'finished'] })),
    },
    { guard: isLast, ...to('idle', eject('finished')) },
    to('paused', forward),
  ],
  CANCEL: to('idle', eject('cancelled')),
  RECORD: to('recording', eject('cancelled')),
  PLAY: to('playing', eject('cancelled')),
  KEY: to(),
}

const model = createTestMachine({
  context: { at: 0, taped: false, effects: [] },
  initial: 'idle',
  on: { PAUSE: to(), RESUME: to(), STEP: to(), WAIT: to(), CANCEL: to() },
  states: {
    idle: {
      on: {
        RECORD: to('recording'),
        PLAY: to('playing'),
        CUE: to('paused'),
        KEY: to(undefined, liveKey),
      },
    },
    recording: {
      on: {
        KEY: to(undefined, () => ({ ...liveKey(), taped: true })),
        RECORD: to(undefined, () => ({ taped: false })),
        CANCEL: to('idle', () => ({ taped: false })),
        STOP: to('idle', ({ taped }) => ({ taped: false, effects: [taped ? 'keys' : 'no keys'] })),
      },
    },
    playing: {
      on: {
        ...loaded,
        PAUSE: to('paused'),
        WAIT: [{ guard: isLast, ...to('idle', eject('finished')) }, to(undefined, forward)],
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
    const tape = replay.stop()
    play('-a')
    const start = (paused) => () =>
      void replay.play(tape, { paused }).then(({ status }) => log.push(status))
    await tour.test({
      events: {
        PLAY: start(false),
        CUE: start(true),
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
