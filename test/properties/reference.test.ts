import fc from 'fast-check'
import { createKeymap } from 'keychart'
import { createTestClock } from 'keychart/testing'
import { expect, test } from 'vitest'
import { createReference } from './reference'
import { runs } from './runs'

const elements = { outer: {}, apart: {} }
elements.inner = { parentNode: elements.outer }

const oneOf = fc.constantFrom
const seldom = oneOf(false, false, false, false, true)
const letter = oneOf('a', 'b', 'c')
const step = fc.record({ control: seldom, keys: fc.tuple(letter) })
const special = oneOf(['Any'], ['a', 'b'], ['c', 'b'], ['a', 'b', 'c']).map((keys) => [
  { control: false, keys },
])

const layer = fc.record({
  priority: oneOf(undefined, undefined, undefined, 1, -1),
  active: seldom.map((off) => !off),
  exclusive: seldom,
  target: oneOf(undefined, undefined, undefined, 'inner', 'outer', 'apart'),
  parent: oneOf(undefined, undefined, 0),
})
const binding = fc.record({
  steps: fc.oneof(special, {
    arbitrary: fc.array(step, { minLength: 1, maxLength: 3 }),
    weight: 6,
  }),
  layer: oneOf(undefined, undefined, 0, 1, 2),
  timeout: oneOf(1000, 1000, 200, Infinity),
  enabled: seldom.map((off) => !off),
  conditional: seldom,
  global: seldom,
  eager: seldom,
  passes: seldom,
})
const action = fc.oneof(
  { weight: 10, arbitrary: fc.tuple(fc.constant('press'), letter) },
  { weight: 5, arbitrary: fc.tuple(fc.constant('move'), oneOf('a', 'b', 'c', 'Control')) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('wait'), oneOf(100, 200, 800, 1000)) },
  { weight: 2, arbitrary: fc.tuple(oneOf('toggle', 'toggle', 'unbind'), fc.nat(2)) },
  fc.tuple(fc.constant('repeat'), letter),
  fc.tuple(oneOf('blur', 'context')),
)
const scene = fc.record({
  layers: fc
    .tuple(layer, layer, layer)
    .map((layers) =>
      layers.map((one, i) =>
        i && one.parent === 0 ? { ...one, target: undefined } : { ...one, parent: undefined },
      ),
    ),
  bindings: fc.array(binding, { minLength: 3, maxLength: 12, size: 'max' }),
})

/** The real keymap, behind the same methods as the reference. */
function createEngine({ layers: layerList, bindings: bindingList }) {
  const clock = createTestClock()
  const log = []
  const onError = (error) => log.push(error)
  const keymap = createKeymap({ platform: 'linux', clock, onConflict: 'allow', onError })
  const layers = []
  for (const [i, { parent, target, ...rest }] of layerList.entries())
    layers.push(keymap.layer(`${i}`, { ...rest, parent: layers[parent], target: elements[target] }))
  const bindings = bindingList.map(({ steps, layer, conditional, passes, ...options }, id) =>
    (layers[layer] ?? keymap).bind(
      steps
        .map(({ control, keys }) => [...(control ? ['Control'] : []), ...keys].join('+'))
        .join(' '),
      {
        onPress: (_, match) => log.push(`${id} down`) && passes && match.pass(),
        onRepeat: () => log.push(`${id} repeat`),
        onRelease: (_, { reason }) => log.push(`${id} up ${reason}`),
      },
      { ...options, when: conditional ? ({ off }) => !off : undefined },
    ),
  )
  let ctrlKey = false
  function send(type, key, repeat) {
    if (key === 'Control') ctrlKey = type === 'keydown'
    let prevented = false
    const preventDefault = () => (prevented = true)
    keymap.handle({ type, key, repeat, ctrlKey, target: elements.inner, preventDefault })
    return prevented
  }
  return {
    log,
    pendingSteps: () => keymap.pending()?.steps.length ?? 0,
    heldKeys: keymap.heldKeys,
    down: (key) => send('keydown', key) && log.push('prevented'),
    repeat: (key) => send('keydown', key, true),
    up: (key) => send('keyup', key),
    wait: clock.advance,
    blur: () => (ctrlKey = keymap.handle({ type: 'blur' })),
    toggle: (i) => layers[i][layers[i].active ? 'deactivate' : 'activate'](),
    unbind: (id) => bindings[id].unbind(),
    setContext: (value) => keymap.setContext({ off: !value }),
  }
}

function transcript(subject, actions) {
  let context = true
  for (const [type, value] of actions) {
    const isDown = subject.heldKeys().includes(value)
    if (type === 'press' || type === 'move') {
      if (isDown) subject.up(value)
      if (!isDown || type === 'press') subject.down(value)
      if (type === 'press') subject.up(value)
    } else if (type !== 'context') subject[type](value)
    // The rules do not say when a pending sequence notices that its `when` has changed.
    else if (!subject.pendingSteps()) subject.setContext((context = !context))
    subject.log.push(
      `after ${type} ${value}: ${subject.pendingSteps()} pending, ${subject.heldKeys()}`,
    )
  }
  return subject.log
}

test('on random bindings, layers and keys, the engine agrees with a naive reading of the rules', () => {
  const actions = fc.array(action, { maxLength: 40, size: 'max' })
  fc.assert(
    fc.property(scene, actions, (scene, actions) => {
      expect(transcript(createEngine(scene), actions)).toEqual(
        transcript(createReference(scene), actions),
      )
    }),
    runs(250),
  )
})
