// @vitest-environment jsdom
// Who wins a key (W1 to W7, F2 to F6), as the app and the page change around it.
import { createTestMachine } from '@xstate/test'
import { expect, test } from 'vitest'
import { observe } from './support/observe'
import { does, toursOf } from './support/tours'

const html = `<main id="focus" tabindex="0"></main><input>
  <div role="dialog" hidden><p tabindex="0"></p></div>`

/** The key, name and options of each binding, the best first, and when the rules say it is there. */
const BOUND = [
  ['a', 'top', { layer: 'top', when: 'flag' }, ({ flag, typed }) => flag && typed],
  ['a', 'modal', { layer: 'modal' }, ({ modal, typed }) => modal && typed],
  ['a', 'panel', { layer: 'panel' }, ({ panel, typed, modal }) => panel && typed && !modal],
  ['a', 'main', { target: 'main' }, ({ focus, modal }) => focus === 'main' && !modal],
  [
    'a',
    'page',
    { inDialogs: false },
    ({ typed, focus, modal }) => typed && focus !== 'p' && !modal,
  ],
  ['a', 'global', { global: true, inInputs: true }, ({ characterKeys }) => characterKeys],
  ['F2', 'outside fields', { inInputs: false }, ({ focus, modal }) => focus !== 'input' && !modal],
  ['F2', 'unprevented', { preventDefault: false }, ({ modal }) => !modal],
  ['F2', 'any', { keys: 'Any', global: true, when: 'F2' }, () => true],
]

function afterKey(context, { key }) {
  const typed = context.characterKeys && context.focus !== 'input'
  const [, name, options] =
    BOUND.find(([keys, , , isThere]) => keys === key && isThere({ ...context, typed })) ?? []
  return {
    effects: name ? [name] : [],
    prevented: name && options.preventDefault !== false ? [key] : [],
  }
}

const flips = (name) => does((context) => ({ [name]: !context[name] }))
const model = createTestMachine({
  context: {
    focus: 'main',
    flag: false,
    modal: false,
    panel: false,
    characterKeys: true,
    effects: [],
    prevented: [],
  },
  on: {
    KEY: does(afterKey),
    // W6: the page has prevented this key already.
    TAKEN_KEY: does(() => ({ prevented: ['a'] })),
    FOCUS: does(({ focus }) => ({ focus: { main: 'input', input: 'p', p: 'main' }[focus] })),
    FLAG: flips('flag'),
    MODAL: flips('modal'),
    PANEL: flips('panel'),
    CHARACTER_KEYS: flips('characterKeys'),
  },
})

test('the binding that the rules name gets the key', () => {
  for (const tour of toursOf(
    model,
    ['a', 'F2'].map((key) => ({ type: 'KEY', key })),
  )) {
    const { keymap, keyboard, logs, look, close, $ } = observe({ html })
    keymap.layer('top', { priority: 2 })
    const modal = keymap.layer('modal', { priority: 1, exclusive: true, active: false })
    const panel = keymap.layer('panel', { active: false })
    const conditions = {
      flag: () => !!keymap.getSnapshot().context.flag,
      F2: () => keymap.isHeld('F2'),
    }
    // Among equals the later binding wins. `Any` and `main` are bound against that order, as they do not rest on it.
    const byRank = (name) => ({ any: 1, main: -1 })[name] ?? 0
    for (const [key, name, { keys = key, when, target, ...options }] of BOUND.toReversed().sort(
      (a, b) => byRank(a[1]) - byRank(b[1]),
    ))
      keymap.bind(keys, logs(name), {
        ...options,
        when: conditions[when],
        target: target && $(target),
      })
    const switches = (layer, on) => (on ? layer.activate() : layer.deactivate())
    tour.testSync({
      events: {
        KEY: ({ event }) => keyboard.press(event.key),
        TAKEN_KEY() {
          document.body.addEventListener('keydown', (event) => event.preventDefault(), {
            once: true,
          })
          keyboard.press('a')
        },
        FOCUS({ state }) {
          $('div').hidden = state.context.focus !== 'p'
          $(state.context.focus).focus()
        },
        FLAG: ({ state }) => keymap.setContext({ flag: state.context.flag }),
        MODAL: ({ state }) => switches(modal, state.context.modal),
        PANEL: ({ state }) => switches(panel, state.context.panel),
        CHARACTER_KEYS: ({ state }) =>
          keymap.configure({ characterKeys: state.context.characterKeys }),
      },
      states: {
        '*': ({ context: { effects, prevented } }) =>
          expect(look()).toEqual({ effects, prevented, held: [] }),
      },
    })
    close()
  }
})
