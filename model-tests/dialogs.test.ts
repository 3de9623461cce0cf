// @vitest-environment jsdom
// Which sequences work in a modal dialog (F6), as it opens and closes between their steps.
import { createTestMachine } from '@xstate/test'
import { expect, test } from 'vitest'
import { observe } from './support/observe'
import { does, toursOf } from './support/tours'

const html = `<main id="focus" tabindex="0"></main>
  <div role="dialog" hidden><p tabindex="0"></p></div>`
const OFF = { inDialogs: false }

/** The key after `g`, the binding's options, and when the rules say it is there for a step. */
const BOUND = {
  a: [{}, ({ exclusive }) => !exclusive],
  b: [OFF, ({ open, exclusive }) => !open && !exclusive],
  c: [{ ...OFF, global: true }, () => true],
  d: [{ ...OFF, target: 'div' }, ({ open, exclusive }) => open && !exclusive],
  e: [{ ...OFF, layer: 'exclusive' }, ({ exclusive }) => exclusive],
}
const isThere = (key, context) => BOUND[key][1](context)

/** After `g`, `begun` has the last keys of the sequences that were there for that step. */
const modelOf = (keys) =>
  createTestMachine({
    context: { open: false, exclusive: false, begun: [], effects: [], prevented: [] },
    on: {
      BEGIN: does((context) => ({ begun: keys.filter((key) => isThere(key, context)) })),
      END: does((context, { key }) => {
        const fired = context.begun.includes(key) && isThere(key, context) ? [key] : []
        return { begun: [], effects: fired, prevented: fired }
      }),
      DIALOG: does(({ open }) => ({ open: !open })),
      LAYER: does(
        ({ exclusive }) => ({ exclusive: !exclusive }),
        ({ begun }) => !begun.length,
      ),
    },
  })

// The global one keeps `g` pending everywhere. Without it, `g a` has to do that in the dialog,
// whether it was bound before or after `g b`.
const CASES = ['a b c d e', 'a b', 'b a']

test.each(CASES)('of g and then %s, one fires if it is there for both steps', (list) => {
  const keys = list.split(' ')
  const events = keys.map((key) => ({ type: 'END', key }))
  for (const tour of toursOf(modelOf(keys), events)) {
    const { keymap, keyboard, logs, look, close, $ } = observe({ html })
    const layer = keymap.layer('exclusive', { exclusive: true, active: false })
    for (const key of keys) {
      const [{ target, ...options }] = BOUND[key]
      keymap.bind(`g ${key}`, logs(key), { ...options, target: target && $(target) })
    }
    tour.testSync({
      events: {
        BEGIN: () => keyboard.press('g'),
        END: ({ event }) => keyboard.press(event.key),
        DIALOG({ state }) {
          $('div').hidden = !state.context.open
          $(state.context.open ? 'p' : 'main').focus()
        },
        LAYER: () => (layer.active ? layer.deactivate() : layer.activate()),
      },
      states: {
        '*': ({ context: { effects, prevented } }) =>
          expect(look()).toEqual({ effects, prevented, held: [] }),
      },
    })
    close()
  }
})
