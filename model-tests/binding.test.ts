import { createTestMachine } from '@xstate/test'
import { expect, test } from 'vitest'
import { createCoverage } from './support/coverage'
import { observe } from './support/observe'
import { does, toursOf } from './support/tours'

// One binding: `x`, `y`, a long alternative with every kind of step, and a branch off that one.
const LONG = 'a+b+c g h d+e'
/** How to get to each point of the long one, its state there, and its keys that are down. */
const WAY = [
  ['', 'idle', ''],
  ['+a', 'chord', 'a'],
  ['+b', 'chord', 'ab'],
  ['+c -a -b -c', 'sequence', ''],
  ['g', 'sequence', ''],
  ['h', 'sequence', ''],
  ['+d', 'chord', 'd'],
  ['+e -e -d'],
]
const CHORD_KEYS = ['a', 'b', 'd']

const each = (keys, phase) => keys.map((key) => `${key} ${phase}`)
const loseAll =
  (reason) =>
  ({ held }) => ({ at: 0, held: [], long: [], tap: null, effects: each(held, reason) })
const tapped = (key) => [`${key} press`, `${key} tap`, `${key} keyup`]
// A second passes, which is longer than the hold, the repeat and every timeout.
const wait =
  (repeats) =>
  ({ held, long }) => ({
    at: 0,
    long: held,
    tap: null,
    effects: [
      ...each(
        held.filter((key) => !long.includes(key)),
        'hold',
      ),
      ...each(repeats ? held : [], 'repeat'),
    ],
  })

/**
 * Of the keys that are `down`, the binding has `taken` some and still has the press of the `held`
 * ones. The `long` ones are past their hold, and `tap` may yet be a tap.
 */
const modelOf = (onClock) =>
  createTestMachine({
    context: {
      at: 0,
      down: [],
      taken: [],
      held: [],
      long: [],
      tap: null,
      effects: [],
      prevented: [],
    },
    initial: 'enabled',
    on: {
      UP: does(
        ({ down, taken, held, long, tap }, { key }) => ({
          ...Object.fromEntries(
            Object.entries({ down, taken, held, long }).map(([name, keys]) => [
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
      // H1: only a press that it still has repeats, but the page gets no repeat of one that it took.
      REPEAT: does(
        ({ taken, held }) => ({
          effects: held.includes('x') && !onClock ? ['x repeat'] : [],
          prevented: taken.includes('x') ? ['x'] : [],
        }),
        ({ down }) => down.includes('x'),
      ),
      WAIT: does(wait(onClock)),
      // With another modifier down, a press no longer matches, and so does not repeat.
      WAIT_WITH_ALT: does(wait(false), ({ at }) => onClock && !at),
      BLUR: does((context) => ({ ...loseAll('lost')(context), down: [], taken: [] })),
      STRAY: does(() => ({ at: 0, tap: null })),
    },
    states: {
      enabled: {
        on: {
          DOWN: does(
            ({ down, taken, held }, { key }) => ({
              at: 0,
              down: [...down, key],
              taken: [...taken, key],
              held: [...held, key],
              tap: key,
              effects: [`${key} press`],
              prevented: [key],
            }),
            ({ down }, { key }) => down.length === 'xy'.indexOf(key) && !down.includes(key),
          ),
          NEXT: does(({ at }) => ({
            at: (at + 1) % (WAY.length - 1),
            tap: null,
            // S6: only the last step is prevented.
            ...(at === WAY.length - 2 && { effects: tapped('e'), prevented: ['e'] }),
          })),
          BRANCH: does(
            () => ({ at: 0, tap: null, effects: tapped('i'), prevented: ['i'] }),
            ({ at }) => at === 4,
          ),
          LET_GO: does(
            () => ({ at: 0 }),
            ({ at }) => !!WAY[at][2],
          ),
          // A command that is run is tapped, and disturbs neither a sequence nor a held key.
          RUN: does(() => ({ effects: tapped('run') })),
          DISABLE: { target: 'disabled', ...does(loseAll('removed')) },
        },
      },
      disabled: {
        on: {
          DOWN: does(
            () => ({ down: ['x'] }),
            ({ down }, { key }) => key === 'x' && !down.length,
          ),
          RUN: does(),
          ENABLE: { target: 'enabled', ...does() },
        },
      },
    },
  })

test('a binding follows its model, through every state and transition of its chart', () => {
  const { inspect, unreached } = createCoverage()
  const events = ['DOWN', 'UP'].flatMap((type) => ['x', 'y'].map((key) => ({ type, key })))
  // A binding with no `onHold` and no repeat on the clock takes transitions that start no timer.
  for (const { onClock, holds } of [{ holds: true }, { holds: true, onClock: true }, {}])
    for (const tour of toursOf(modelOf(!!onClock), events)) {
      const { keymap, keyboard, clock, log, look, close } = observe({ inspect })
      const act = (script) =>
        script
          .split(' ')
          .forEach((word) =>
            keyboard[{ '+': 'hold', '-': 'release' }[word[0]] ?? 'press'](word.at(-1)),
          )
      const note =
        (phase) =>
        (event, { reason }) =>
          log.push(`${event.key || 'run'} ${phase ?? reason}`)
      const binding = keymap.bind(
        ['x', 'y', LONG, 'a+b+c g i'],
        {
          onPress: note('press'),
          onRepeat: note('repeat'),
          onTap: note('tap'),
          onHold: holds && note('hold'),
          onRelease: note(),
        },
        { id: 'it', within: 500, repeat: !onClock || { delay: 1000, interval: 1000 } },
      )
      // Reading `actor` makes the binding show every step, which must not change what it does.
      const actor = onClock ? undefined : binding.actor
      tour.testSync({
        events: {
          DOWN: ({ event }) => act(`+${event.key}`),
          UP: ({ event }) => act(`-${event.key}`),
          REPEAT: () => act('+x'),
          NEXT: ({ state }) => act(WAY.at(state.context.at || -1)[0]),
          BRANCH: () => act('i'),
          STRAY: () => act('z'),
          WAIT: () => clock.advance(1000),
          WAIT_WITH_ALT: () => (keyboard.hold('Alt'), clock.advance(1000), keyboard.release('Alt')),
          LET_GO: () => act(`-${CHORD_KEYS.find(keymap.isHeld)}`),
          RUN: () => keymap.run('it'),
          BLUR: keyboard.blur,
          DISABLE: () => binding.update({ enabled: false }),
          ENABLE: () => binding.update({ enabled: true }),
        },
        states: {
          '*'({ value, context: { at, down, held, effects, prevented } }) {
            if (!at) for (const key of CHORD_KEYS.filter(keymap.isHeld)) act(`-${key}`)
            const state = value === 'disabled' ? value : held.length ? 'held' : WAY[at][1]
            const heard = effects.filter((effect) => holds || !effect.endsWith(' hold'))
            expect(look()).toEqual({ effects: heard, prevented, held: [...WAY[at][2], ...down] })
            if (actor) expect(actor.getSnapshot().value).toBe(state)
          },
        },
      })
      close()
    }
  expect(unreached('binding')).toEqual([])
})
