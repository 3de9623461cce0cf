// The order of layers, as they are switched on and off in any order.
import { createTestMachine } from '@xstate/test'
import { expect, test } from 'vitest'
import { observe } from './support/observe'
import { does, toursOf } from './support/tours'

// `row` is a child of `list`, and `modal` is exclusive.
const LAYERS = ['list', 'row', 'side', 'modal']

/** The layers that get a key, the best first. `active` has the one that was activated last first. */
function inLine(active) {
  // A child is live only while its parent is. It comes forward with its parent, and stays ahead of it.
  const live = active.flatMap((name) => {
    if (name === 'row') return active.includes('list') ? ['row'] : []
    return name === 'list' && active.includes('row') ? ['row', 'list'] : [name]
  })
  const line = [...new Set(live), 'keymap']
  return line.includes('modal') ? line.slice(0, line.indexOf('modal') + 1) : line
}

const without = (active, layer) => active.filter((name) => name !== layer)
const model = createTestMachine({
  context: { active: [], effects: [], prevented: [] },
  on: {
    ACTIVATE: does(({ active }, { layer }) => ({ active: [layer, ...without(active, layer)] })),
    DEACTIVATE: does(({ active }, { layer }) => ({ active: without(active, layer) })),
  },
})

test('a key goes through the live layers in their order', () => {
  const events = ['ACTIVATE', 'DEACTIVATE'].flatMap((type) =>
    LAYERS.map((layer) => ({ type, layer })),
  )
  for (const tour of toursOf(model, events)) {
    const { keymap, keyboard, passes, look, close } = observe()
    const list = keymap.layer('list', { active: false })
    keymap.layer('row', { active: false, parent: list })
    keymap.layer('side', { active: false })
    keymap.layer('modal', { active: false, exclusive: true })
    // Every handler passes, so one press shows the whole order.
    for (const layer of LAYERS) keymap.bind('x', passes(layer), { layer })
    keymap.bind('x', passes('keymap'))
    tour.testSync({
      events: {
        ACTIVATE: ({ event }) => keymap.layer(event.layer).activate(),
        DEACTIVATE: ({ event }) => keymap.layer(event.layer).deactivate(),
      },
      states: {
        '*'({ context: { active } }) {
          keyboard.press('x')
          expect(look()).toEqual({ effects: inLine(active), prevented: [], held: [] })
        },
      },
    })
    close()
  }
})
