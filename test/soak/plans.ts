// A plan is plain data, so that fast-check can cut a failing one down. `steps.ts` says what each step does.
import fc from 'fast-check'
import { PHASES } from '../support/rig'

const oneOf = fc.constantFrom
const words = (text) => text.split(' ')
/** An object that has few of these fields. */
const someOf = (fields) =>
  fc
    .array(
      oneOf(
        ...Object.entries(fields).flatMap(([name, values]) => values.map((value) => [name, value])),
      ),
      { maxLength: 2 },
    )
    .map(Object.fromEntries)

export const IDS = ['one', 'two', 'three']
const code = oneOf(
  ...words(
    'KeyA KeyA KeyA KeyB KeyB KeyG KeyG KeyD Space Escape Enter F2 ShiftLeft ControlLeft MetaLeft',
  ),
)
const keys = oneOf(
  ...'a,a,b,g,g g,g a,a b,a a b,a+b,Shift+a,Control+a,Control+g a,Meta+b,Shift,Shift Shift,Space,Escape,Enter,F2,Any'.split(
    ',',
  ),
  ['g', 'g a'],
)
const layer = oneOf('x', 'y')
const id = oneOf(...IDS)
const place = oneOf(...words('button button inner field area dialog'))
const on = fc.boolean()
const nth = fc.nat(11)
const options = someOf({
  id: [...IDS, ...IDS],
  layer: ['x', 'y', 'x', 'y'],
  target: ['box', 'field'],
  when: ['flag'],
  enabled: [true, false],
  global: [true],
  once: [true],
  eager: [true],
  within: [50],
  ordered: [true],
  throttle: [100],
  timeout: [200, Infinity],
  repeat: [false, { delay: 200, interval: 150 }],
  inInputs: [true, false],
  inDialogs: [false],
  capture: [true],
  ignoreModifiers: [true],
  preventDefault: [true, false],
})

/** The arguments of each step. */
const TYPING = {
  tap: [code],
  down: [code],
  up: [nth],
  repeat: [],
  wait: [oneOf(10, 60, 250, 400, 1100)],
}
const SWITCHES = { switchLayer: [layer, on], pause: [], resume: [], flag: [on], run: [id] }
const PAGE = { focus: [place], click: [place], blur: [], characterKeys: [on] }
const BINDINGS = {
  bind: [keys, options],
  unbind: [nth],
  update: [nth, options],
  rekey: [nth, keys],
  layer: [
    layer,
    someOf({
      exclusive: [true, false],
      priority: [1, -1],
      active: [false],
      activateOn: ['focus', 'pointer'],
    }),
  ],
  disposeLayer: [layer],
}
const FEATURES = [
  { ask: [oneOf(1, 2)], endAsking: [oneOf('commit', 'cancel')] },
  { record: [], play: [oneOf(1, Infinity)], steer: [oneOf('cancel', 'pause', 'resume', 'step')] },
  { rebind: [id, keys], reset: [id], enable: [id, on] },
  { toggle: [oneOf('vim')], focus: [oneOf('area')] },
  { toggle: [oneOf('game')], tick: [] },
  { toggle: [oneOf('palette', 'markup', 'help')] },
  { render: [keys, on], toggle: [oneOf('react')] },
]

const stepOf = (...tables) =>
  fc.oneof(
    ...tables.flatMap(Object.entries).map(([name, args]) => fc.tuple(fc.constant(name), ...args)),
  )
const listOf = (step, maxLength) => fc.array(step, { maxLength, size: 'max' })

/** Steps from `outside` come between keys, and those from `inside` are taken by handlers. */
function planOf(outside, inside) {
  const reaction = fc.record({
    phase: oneOf('onPress', 'onPress', ...PHASES),
    steps: listOf(stepOf({ pass: [], fail: [] }, ...inside), 2),
  })
  const bind = fc.tuple(fc.constant('bind'), keys, options, fc.option(reaction, { freq: 2 }))
  const typing = stepOf(TYPING, { tap: TYPING.tap })
  return fc.record({
    platform: oneOf('linux', 'mac', 'windows'),
    setUp: fc
      .tuple(listOf(stepOf({ layer: BINDINGS.layer }), 2), listOf(bind, 16))
      .map((lists) => lists.flat()),
    steps: listOf(fc.oneof({ arbitrary: typing, weight: 2 }, stepOf(...outside)), 100),
  })
}

/** With every feature in each plan, few keys would get as far as a binding. So each has a few. */
export const mixedPlans = fc.oneof(
  ...FEATURES.flatMap((first, i) =>
    FEATURES.slice(i + 1).map((second) => {
      const tables = [SWITCHES, BINDINGS, first, second]
      return planOf([...tables, PAGE, first, second, { resume: [] }], tables)
    }),
  ),
)

/** Only what a recording holds happens between the keys. What handlers do, they do again. */
export const recordablePlans = planOf([SWITCHES, PAGE, { resume: [] }], [SWITCHES, BINDINGS])
