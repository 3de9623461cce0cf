// @vitest-environment jsdom
// Bindings that fire in a password field, and what their handlers do, must not tell the password.
import { createReplay } from 'keychart'
import { logKeys } from 'keychart/devtools'
import { createPalette } from 'keychart/palette'
import { expect, test } from 'vitest'
import { watchCalls } from '../../src/devtools/watch-calls'
import { writeTest } from '../../src/devtools/write-test'
import { openPanel } from '../devtools/panel'
import { rig } from '../support/rig'

const TYPING = { inInputs: true, preventDefault: false }
const nothing = () => {}
const binds =
  (keys, handler, options?) =>
  ({ keymap }) =>
    keymap.bind(keys, handler, { ...TYPING, ...options })

const CHANGES = {
  'switches a layer': ({ mode }) => mode.activate(),
  'sets the context': ({ keymap }) => keymap.setContext({ typed: 'q' }),
  'binds a key': ({ keymap }) => keymap.bind('F6', nothing),
  'disables a binding': ({ other }) => other.update({ enabled: false }),
  'runs a command': ({ keymap }) => keymap.run('other'),
  'opens a palette': ({ palette }) => palette.open(),
}

const SET_UPS = {
  Any: binds('Any', nothing, { when: (_, { key }) => key === 'q' }),
  'a hold': binds('q', { onHold: nothing, onRelease: nothing }, { holdAfter: 20 }),
  'a timed repeat': binds('q', nothing, { repeat: { delay: 10, interval: 10 } }),
  once: binds('q', nothing, { once: true }),
  'a chord': binds('q+z', nothing, { within: 500 }),
  'a sequence': binds(['q', 'q z'], nothing, { when: () => true }),
  'a sequence that is left pending': binds('q x', nothing, { when: () => true }),
  'a sequence that F2 begins': binds('F2 q', nothing, { when: () => true }),
  ...Object.fromEntries(
    Object.entries(CHANGES).flatMap(([name, change]) => [
      [`a handler that ${name}`, (app) => binds('q', () => change(app))(app)],
      [
        `an async handler that ${name}`,
        (app) => binds('q', async () => (await null, change(app)))(app),
      ],
    ]),
  ),
}

async function outputsFor(password, setUp, lastKey, withPanel) {
  document.body.innerHTML = '<input type="password">'
  const app = rig()
  const { keymap, keyboard, clock } = app
  const other = keymap.bind('F5', nothing, { id: 'other' })
  setUp({
    keymap,
    other,
    mode: keymap.layer('mode', { active: false }),
    palette: createPalette(keymap),
  })
  const shown = []
  const replays = [createReplay(keymap, { keepTyping: true }), createReplay(keymap, { limit: 2 })]
  const panel = withPanel && openPanel(keymap)
  logKeys(keymap, { log: (text) => shown.push(text) })
  for (const replay of replays) replay.record()
  const endLog = watchCalls(keymap)
  async function look() {
    await new Promise((resolve) => setImmediate(resolve))
    shown.push(keymap.heldKeys(), keymap.pending()?.steps)
    if (panel)
      shown.push(
        await panel
          .texts('header, .timeline, .charts, .count:not(:empty)')
          .then((all) => all.filter((text) => text !== '0')),
      )
  }
  document.body.firstChild.focus()
  keyboard.press('F2')
  for (const character of password) {
    keyboard.hold(character)
    await look()
    clock.advance(40)
    keyboard.release()
  }
  if (lastKey) keyboard.press(lastKey)
  document.body.firstChild.blur()
  await look()
  clock.advance(2000)
  keyboard.press('F4')
  await look()
  const recordings = replays.map((replay) => replay.stop())
  const copied = writeTest(recordings[0], endLog())
  keymap.dispose()
  return { shown, recordings, copied }
}

test.each(Object.entries(SET_UPS))(
  'two passwords give the same output, with %s',
  async (name, setUp) => {
    // The panel is slow to draw, and its Bindings tab shows the keymap as the handlers have left it.
    const withPanel = !name.includes('handler')
    for (const lastKey of name.includes('sequence') ? ['', 'Enter'] : ['']) {
      const outputs = (password) => outputsFor(password, setUp, lastKey, withPanel)
      const unbound = await outputs('kmk')
      expect(await outputs('qzq')).toEqual(unbound)
      expect(unbound.shown.join()).toContain('F4')
    }
  },
)

test('a sequence that Enter ends leaves nothing of its first key in a recording', async () => {
  const setUp = binds('q Enter', nothing, { when: () => true })
  const recordings = async (password) => (await outputsFor(password, setUp, 'Enter')).recordings
  expect(await recordings('q')).toEqual(await recordings('k'))
})
