import { createTestMachine } from '@xstate/test'
import { expect, test } from 'vitest'
import { assign } from 'xstate'
import { stage } from '../test/support/stage'
import { createCoverage } from './support/coverage'
import { toursOf } from './support/tours'

// One binding: `x`, `y`, a long alternative with every kind of step, and a branch off that one.
const LONG = 'a+b+c g h d+e'
/** How to get to each point of the long one, and the state that it is in there. */
const WAY = [
  ['', 'idle'],
  ['+a', 'chord'],
  ['+b', 'chord'],
  ['+c -a -b -c', 'sequence'],
  ['g', 'sequence'],
  ['h', 'sequence'],
  ['+d', 'chord'],
  ['+e -e -d'],
]
const CHORD_KEYS = ['a', 'b', 'd']

const does = (change, guard) => ({
  guard: guard && (({ context, event }) => guard(context, event)),
  actions: assign(({ context, event }) => ({ effects: [], ...change(context, event) })),
})
const each = (keys, phase) => keys.map((key) => `${key} ${phase}`)
const loseAll =
  (reason) =>
  ({ held }) => ({ at: 0, held: [], long: [], tap: null, effects: each(held, reason) })

/** `held` are the keys whose press it has, `long` those past their hold, and `tap` may yet be a tap. */
const modelOf = (onClock) =>
  createTestMachine({
    context: { at: 0, down: [], held: [], long: [], tap: null, effects: [] },
    initial: 'enabled',
    on: {
      UP: does(
        ({ down, held, long, tap }, { key }) => ({
          ...Object.fromEntries(
            Object.entries({ down, held, long }).map(([name, keys]) => [
              name,
              keys.filter((other) => other !== key),
            ]),
          ),
          tap: tap === key ? null : tap,
          effects: held.includes(key)
            ? [...(tap === key ? [`${key} tap`] : []), `${key} keyup`]
            : [],
        }),
        ({ down }, { key }) => down.includes(key),
      ),
      // H1: only the press that it took repeats.
      REPEAT: does(
        ({ held }) => ({ effects: held.includes('x') && !onClock ? ['x repeat'] : [] }),
        ({ down }) => down.includes('x'),
      ),
      // A second passes, which is longer than the hold, the repeat and every timeout.
      WAIT: does(({ held, long }) => ({
        at: 0,
        long: held,
        tap: null,
        effects: [
          ...each(
            held.filter((key) => !long.includes(key)),
            'hold',
          ),
          ...each(onClock ? held : [], 'repeat'),
        ],
      })),
      BLUR: does((context) => ({ ...loseAll('lost')(context), down: [] })),
      STRAY: does(() => ({ at: 0, tap: null })),
    },
    states: {
      enabled: {
        on: {
          DOWN: does(
            ({ down, held }, { key }) => ({
              at: 0,
              down: [...down, key],
              held: [...held, key],
              tap: key,
              effects: [`${key} press`],
            }),
            ({ down }, { key }) => down.length === 'xy'.indexOf(key) && !down.includes(key),
          ),
          NEXT: does(({ at }) => ({
            at: (at + 1) % (WAY.length - 1),
            tap: null,
            effects: at === WAY.length - 2 ? ['e press', 'e tap', 'e keyup'] : [],
          })),
          BRANCH: does(
            () => ({ at: 0, tap: null, effects: ['i press', 'i tap', 'i keyup'] }),
            ({ at }) => at === 4,
          ),
          DISABLE: { target: 'disabled', ...does(loseAll('removed')) },
        },
      },
      disabled: {
        on: {
          DOWN: does(
            () => ({ down: ['x'] }),
            ({ down }, { key }) => key === 'x' && !down.length,
          ),
          ENABLE: { target: 'enabled', ...does(() => ({})) },
        },
      },
    },
  })

test('a binding follows its model, through every state and transition of its chart', () => {
  const { inspect, unreached } = createCoverage()
  const events = ['DOWN', 'UP'].flatMap((type) => ['x', 'y'].map((key) => ({ type, key })))
  for (const onClock of [false, true])
    for (const tour of toursOf(modelOf(onClock), events)) {
      const { keymap, keyboard, clock, log } = stage({ inspect })
      const act = (script) =>
        script
          .split(' ')
          .forEach((word) =>
            keyboard[{ '+': 'hold', '-': 'release' }[word[0]] ?? 'press'](word.at(-1)),
          )
      const note =
        (phase) =>
        (event, { reason }) =>
          log.push(`${event.key} ${phase ?? reason}`)
      const binding = keymap.bind(
        ['x', 'y', LONG, 'a+b+c g i'],
        {
          onPress: note('press'),
          onRepeat: note('repeat'),
          onTap: note('tap'),
          onHold: note('hold'),
          onRelease: note(),
        },
        { within: 500, repeat: !onClock || { delay: 1000, interval: 1000 } },
      )
      const { actor } = binding
      tour.testSync({
        events: {
          DOWN: ({ event }) => act(`+${event.key}`),
          UP: ({ event }) => act(`-${event.key}`),
          REPEAT: () => act('+x'),
          NEXT: ({ state }) => act(WAY.at(state.context.at || -1)[0]),
          BRANCH: () => act('i'),
          STRAY: () => act('z'),
          WAIT: () => clock.advance(1000),
          BLUR: keyboard.blur,
          DISABLE: () => binding.update({ enabled: false }),
          ENABLE: () => binding.update({ enabled: true }),
        },
        states: {
          '*'({ value, context: { at, held, effects } }) {
            if (!at) for (const key of CHORD_KEYS.filter(keymap.isHeld)) act(`-${key}`)
            const state = value === 'disabled' ? value : held.length ? 'held' : WAY[at][1]
            expect([actor.getSnapshot().value, log.splice(0)]).toEqual([state, effects])
          },
        },
      })
    }
  expect(unreached('binding')).toEqual([])
})
