// A modifier has two keys, and is down as long as either of them is.
import { createTestMachine } from '@xstate/test'
import { expect, test } from 'vitest'
import { observe } from './support/observe'
import { does, toursOf } from './support/tours'

const NAMES = { ControlLeft: 'Control', ControlRight: 'Control', KeyA: 'a' }
const CODES = Object.keys(NAMES)
const namesOf = (down) => [...new Set(down.map((code) => NAMES[code]))].sort()
const isComplete = (down) => namesOf(down).length === 2

function keyDown(context, { code }) {
  const down = [...context.down, code]
  const fires = code === 'KeyA' && isComplete(down)
  return { down, ...(fires && { press: true, effects: ['press'], prevented: ['a'] }) }
}

function keyUp(context, { code }) {
  const down = context.down.filter((other) => other !== code)
  const ends = context.press && !isComplete(down)
  return { down, ...(ends && { press: false, effects: ['release'] }) }
}

const model = createTestMachine({
  context: { down: [], press: false, effects: [], prevented: [] },
  on: {
    DOWN: does(keyDown, ({ down }, { code }) => !down.includes(code)),
    UP: does(keyUp, ({ down }, { code }) => down.includes(code)),
    BLUR: does(({ press }) => ({ down: [], press: false, effects: press ? ['release'] : [] })),
  },
})

test('a press of Control+a lasts while either Control is down', () => {
  const events = ['DOWN', 'UP'].flatMap((type) => CODES.map((code) => ({ type, code })))
  for (const tour of toursOf(model, events)) {
    const { keymap, keyboard, logs, look, close } = observe()
    keymap.bind('Control+a', { onPress: logs('press'), onRelease: logs('release') })
    tour.testSync({
      events: {
        DOWN: ({ event }) => keyboard.hold(`[${event.code}]`),
        UP: ({ event }) => keyboard.release(`[${event.code}]`),
        BLUR: keyboard.blur,
      },
      states: {
        '*': ({ context: { down, effects, prevented } }) =>
          expect(look()).toEqual({ effects, prevented, held: namesOf(down) }),
      },
    })
    close()
  }
})
