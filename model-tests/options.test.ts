// What the options of a binding change about a press, with two keys and a modifier in any order.
import { createTestMachine } from '@xstate/test'
import { expect, test } from 'vitest'
import { observe } from './support/observe'
import { does, toursOf } from './support/tours'

const KEYS = ['a', 'b', 'Control']

// Each has a binding, and says whether the key that went down last completes it. With `when: true`,
// the binding has a condition that comes and goes.
const plain = ({ down }) => down.at(-1) === 'a' && !down.includes('Control')
const chord = ({ down }) => down.length === 2 && !down.includes('Control')
const CASES = [
  ['a', { once: true }, plain],
  ['a', { throttle: 100 }, plain],
  ['a', { repeat: false }, plain],
  ['a', { when: true }, plain],
  ['a', { eager: true }, plain],
  ['a', { ignoreModifiers: true }, ({ down }) => down.at(-1) === 'a'],
  ['Control+a', {}, ({ down }) => down.at(-1) === 'a' && down.includes('Control')],
  ['a+b', { when: true }, chord],
  ['a+b', { ordered: true }, (context) => chord(context) && context.down[0] === 'a'],
]

/**
 * Of the keys that are `down`, the last `repeats`, and was `taken` or not. The binding has a `press`
 * or not, is `resting` while it is throttled, and is `spent` once it has fired for the only time.
 */
function modelOf(keys, { once, throttle, repeat = true, when: conditional }, completes) {
  const endPress = ({ press }, reason) => ({ press: false, effects: press ? [reason] : [] })
  const fired = { resting: !!throttle, spent: !!once }
  function keyDown(context, { key }) {
    const down = [...context.down, key]
    const taken = completes({ down }) && context.allowed && !context.spent
    // A modifier is the last key of no binding here, and leaves the key before it repeating.
    const next = { down, ...(key !== 'Control' && { repeats: key, taken }) }
    if (!taken) return next
    // A throttled binding takes the key, but its handler sees nothing of that press.
    return {
      ...next,
      prevented: [key],
      ...(!context.resting && { ...fired, press: true, effects: ['press'] }),
    }
  }
  function keyRepeat({ down, repeats, taken, press, allowed, resting, spent }) {
    const matches = completes({ down: [...down.filter((key) => key !== repeats), repeats] })
    const fires = taken && press && matches && allowed && repeat && !resting && !spent
    return { prevented: taken ? [repeats] : [], ...(fires && { ...fired, effects: ['repeat'] }) }
  }
  const keyUp = (context, { key }) => ({
    down: context.down.filter((other) => other !== key),
    ...(key === context.repeats && { repeats: null, taken: false }),
    ...(keys.split('+').includes(key) && endPress(context, 'keyup')),
  })
  return createTestMachine({
    context: {
      down: [],
      repeats: null,
      taken: false,
      press: false,
      resting: false,
      spent: false,
      allowed: true,
      effects: [],
      prevented: [],
    },
    on: {
      DOWN: does(keyDown, ({ down }, { key }) => !down.includes(key)),
      REPEAT: does(keyRepeat, ({ repeats }) => !!repeats),
      UP: does(keyUp, ({ down }, { key }) => down.includes(key)),
      BLUR: does((context) => ({
        ...endPress(context, 'lost'),
        down: [],
        repeats: null,
        taken: false,
      })),
      WAIT: does(
        () => ({ resting: false }),
        () => !!throttle,
      ),
      // `when` is asked for each press and repeat, and ends no press.
      CONDITION: does(
        ({ allowed }) => ({ allowed: !allowed }),
        () => !!conditional,
      ),
    },
  })
}

test.each(CASES)('%s with %j follows its model', (keys, options, completes) => {
  const events = ['DOWN', 'UP'].flatMap((type) => KEYS.map((key) => ({ type, key })))
  for (const tour of toursOf(modelOf(keys, options, completes), events)) {
    const { keymap, keyboard, clock, log, logs, look, close } = observe()
    let allowed = true
    const when = options.when && (() => allowed)
    const onRelease = (_, { reason }) => log.push(reason)
    keymap.bind(
      keys,
      { onPress: logs('press'), onRepeat: logs('repeat'), onRelease },
      { ...options, when },
    )
    if (options.eager) keymap.bind('a z', logs('a z'))
    tour.testSync({
      events: {
        DOWN: ({ event }) => keyboard.hold(event.key),
        REPEAT: ({ state }) => keyboard.hold(state.context.repeats),
        UP: ({ event }) => keyboard.release(event.key),
        BLUR: keyboard.blur,
        WAIT: () => clock.advance(100),
        CONDITION: () => (allowed = !allowed),
      },
      states: {
        '*'({ context: { down, effects, prevented } }) {
          expect(look()).toEqual({ effects, prevented, held: down.toSorted() })
          expect(KEYS.filter(keymap.isHeld)).toEqual(KEYS.filter((key) => down.includes(key)))
        },
      },
    })
    close()
  }
})
