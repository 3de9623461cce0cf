// @vitest-environment jsdom
import { createTestMachine } from '@xstate/test'
import { createRecorder } from 'keychart'
import { expect, test } from 'vitest'
import { assign } from 'xstate'
import { createCoverage } from './support/coverage'
import { observe } from './support/observe'
import { toursOf } from './support/tours'

const BLANK = { steps: [], tapped: false, refused: false, effects: [], prevented: [] }
const set = (change = () => ({})) =>
  assign(({ context, event }) => ({ effects: [], prevented: [], ...change(context, event) }))
const ends = (result) => ({
  target: '#model.idle',
  actions: set((context) => ({ ...BLANK, effects: [result(context)] })),
})
const cancels = ends(() => 'cancelled')
const when = (guard, transitions) =>
  [transitions]
    .flat()
    .map((one) => ({ ...one, guard: (args) => guard(args.context) && (one.guard?.(args) ?? true) }))

// A shortcut with `b` in it is refused, and the recorder then starts over.
const finish = (target) => [
  ...when(({ steps }) => steps.includes('b'), {
    target,
    actions: set(() => ({ ...BLANK, refused: true })),
  }),
  ends(({ steps }) => steps.join(' ')),
]
const hasSteps = ({ steps }) => steps.length > 0

const keyUp = (maxSteps) => [
  ...when(({ steps }) => steps.length === maxSteps, finish('allUp')),
  { target: 'allUp', actions: set() },
]
/** The key of these transitions is prevented. */
const swallows = (key, transitions) =>
  [transitions]
    .flat()
    .map((one) => ({ ...one, actions: [one.actions, assign({ prevented: [key] })] }))

const modelOf = ({ maxSteps, timeout, cancelOnBlur = true }) =>
  createTestMachine({
    id: 'model',
    context: BLANK,
    initial: 'idle',
    states: {
      idle: {
        on: {
          START: { target: 'allUp', actions: set() },
          KEY: { actions: set(() => ({ effects: ['fired'], prevented: ['a'] })) },
          COMMIT: { actions: set() },
          CANCEL: { actions: set() },
        },
      },
      allUp: {
        on: {
          DOWN: {
            target: 'keyDown',
            actions: set(({ steps }, { key }) => ({
              ...BLANK,
              steps: [...steps, key],
              prevented: [key],
            })),
          },
          SHIFT: swallows('Shift', [
            ...when(
              ({ tapped }) => tapped,
              ends(() => 'Shift Shift'),
            ),
            { actions: set((context) => ({ tapped: !hasSteps(context), refused: false })) },
          ]),
          WAIT: [
            ...when(() => timeout === Infinity, { actions: set() }),
            ...when(hasSteps, finish()),
            { actions: set(() => ({ tapped: false })) },
          ],
          ENTER: swallows('Enter', when(hasSteps, finish())),
          COMMIT: [...when(hasSteps, finish()), cancels],
          COMPOSE: { actions: set() },
          START: { actions: set(() => ({ ...BLANK, effects: ['cancelled'] })) },
          Backspace: swallows(
            'Backspace',
            ends(() => 'cleared'),
          ),
          Escape: swallows('Escape', cancels),
          // Tab has to move the focus, or the recorder would be a keyboard trap.
          Tab: cancels,
          BLUR: cancelOnBlur ? cancels : { actions: set() },
          CANCEL: cancels,
        },
      },
      // It ends only once all keys are up, however long that takes.
      keyDown: {
        on: {
          UP: keyUp(maxSteps),
          REPEAT: { actions: set(({ steps }) => ({ prevented: steps.slice(-1) })) },
          COMPOSE: { actions: set() },
          WAIT: { actions: set() },
          BLUR: cancelOnBlur ? cancels : keyUp(maxSteps),
        },
      },
    },
  })

test('the recorder follows its model, through every state and transition of its chart', async () => {
  const { inspect, unreached } = createCoverage()
  const events = ['a', 'b'].map((key) => ({ type: 'DOWN', key }))
  for (const options of [
    { maxSteps: 1 },
    { maxSteps: 3 },
    { maxSteps: 2, timeout: Infinity, cancelOnBlur: false },
  ])
    for (const tour of toursOf(modelOf(options), events)) {
      const { keymap, keyboard, clock, log, logs, look, close, $ } = observe({
        inspect,
        html: '<p id="focus" tabindex="0"></p>',
      })
      const recorder = createRecorder(keymap, {
        ...options,
        validate: (keys) => !keys.includes('b'),
      })
      const press = (keys) => () => keyboard.press(keys)
      keymap.bind('Any', logs('fired'))
      const heard = []
      $('p').onkeydown = $('p').onkeyup = ({ key }) => void heard.push(key)
      const pressForPage = (key) => () => (
        keyboard.press(key),
        expect(heard.splice(0)).toEqual([key, key])
      )
      await tour.test({
        events: {
          START: () =>
            void recorder.start().then(({ status, shortcut }) => log.push(shortcut ?? status)),
          DOWN: ({ event }) => keyboard.hold(event.key),
          UP: () => keyboard.release(),
          REPEAT: () => keyboard.repeat(),
          // An input method takes a new key, or the auto-repeat of the one that is down.
          COMPOSE: () => {
            const [code] = keymap.getSnapshot().heldCodes
            keymap.handle({ key: 'Process', keyCode: 229, code, repeat: !!code })
          },
          WAIT: () => clock.advance(1000),
          BLUR: keyboard.blur,
          COMMIT: recorder.commit,
          CANCEL: recorder.cancel,
          KEY: pressForPage('a'),
          Tab: pressForPage('Tab'),
          SHIFT: press('Shift'),
          ENTER: press('Enter'),
          Backspace: press('Backspace'),
          Escape: press('Escape'),
        },
        states: {
          '*'({ value, context: { steps, tapped, refused, effects, prevented } }) {
            const { recording, preview, refusal } = recorder.getSnapshot()
            const modes = [recorder, keymap].map(({ actor }) =>
              actor.getSnapshot().matches('recording'),
            )
            expect([recording, ...modes]).toEqual(Array(3).fill(value !== 'idle'))
            expect([preview, !!refusal]).toEqual([tapped ? 'Shift' : steps.join(' '), refused])
            // The page hears neither the keydown nor the keyup of a key that the recorder takes.
            expect(heard).toEqual([])
            const held = value === 'keyDown' ? steps.slice(-1) : []
            expect(look()).toEqual({ effects, prevented, held })
          },
        },
      })
      close()
    }
  expect(unreached('recorder')).toEqual([])
})
