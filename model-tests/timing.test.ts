// When a held key fires its hold and its repeats, in steps that are shorter than any of its timers.
import { createTestMachine } from '@xstate/test'
import { expect, test } from 'vitest'
import { observe } from './support/observe'
import { does, toursOf } from './support/tours'

const STEP = 100
const LONGEST = 900
const HOLD_AFTER = 400
const RATE = { delay: 300, interval: 200 }
const TAPPED = ['press', 'tap', 'release']

// With `waits`, a longer shortcut keeps the binding waiting for that many ms.
const CASES = [
  ['a', { repeat: true }],
  ['a', { repeat: RATE }],
  ['a', { repeat: true, waits: 200 }],
  ['g a', { repeat: true }],
  ['g a', { repeat: RATE }],
]

/** The last key went down `age` ms ago. The binding is `waiting` for its press, or has the `press`. */
function modelOf(keys, { repeat, waits }) {
  // A sequence never repeats.
  const repeats = !keys.includes(' ') && repeat
  const isTick = (age) =>
    repeats === RATE && age >= RATE.delay && (age - RATE.delay) % RATE.interval === 0

  function wait({ down, waiting, press, age: before }) {
    const age = before + STEP
    if (waiting && age === waits)
      return { age, waiting: false, press: down, effects: down ? ['press'] : TAPPED }
    // A hold counts from the keydown, also if the press came later.
    const due = [age === HOLD_AFTER && 'hold', isTick(age) && 'repeat'].filter(Boolean)
    return { age, effects: press ? due : [] }
  }
  return createTestMachine({
    context: { down: false, waiting: false, press: false, age: 0, effects: [], prevented: [] },
    on: {
      DOWN: does(
        () => ({
          down: true,
          age: 0,
          prevented: ['a'],
          ...(waits ? { waiting: true } : { press: true, effects: ['press'] }),
        }),
        ({ down, waiting }) => !down && !waiting,
      ),
      REPEAT: does(
        ({ press }) => ({ effects: press && repeats === true ? ['repeat'] : [], prevented: ['a'] }),
        ({ down }) => down,
      ),
      UP: does(
        ({ press, age }) => ({
          down: false,
          press: false,
          effects: press ? [...(age < HOLD_AFTER ? ['tap'] : []), 'release'] : [],
        }),
        ({ down }) => down,
      ),
      WAIT: does(wait, ({ age }) => age < LONGEST),
    },
  })
}

test.each(CASES)('%s with %j keeps time', (keys, options) => {
  for (const tour of toursOf(modelOf(keys, options))) {
    const { keymap, keyboard, clock, logs, phases, look, close } = observe()
    keymap.bind(keys, phases(keys), { repeat: options.repeat, holdAfter: HOLD_AFTER })
    if (options.waits) keymap.bind('a z', logs('a z'), { timeout: options.waits })
    tour.testSync({
      events: {
        DOWN: () => keyboard.hold(keys),
        REPEAT: () => keyboard.repeat(),
        UP: () => keyboard.release(),
        WAIT: () => clock.advance(STEP),
      },
      states: {
        '*': ({ context: { down, effects, prevented } }) =>
          expect(look()).toEqual({
            effects: effects.map((phase) => `${keys}:${phase}`),
            prevented,
            held: down ? ['a'] : [],
          }),
      },
    })
    close()
  }
})
