// @vitest-environment jsdom
import { bindActor } from 'keychart/xstate'
import { expect, test } from 'vitest'
import { createActor, createMachine } from 'xstate'
import { mount } from '../elements/page'

const machine = createMachine({
  initial: 'stopped',
  states: { stopped: { on: { PLAY: 'playing' } }, playing: { on: { STOP: 'stopped' } } },
})

test.each([
  ['keychart-help', '?', 'dt', ['Play', 'Stop']],
  ['keychart-hints', 'g', '[part=hint]', ['P Play', 'S Stop']],
])('<%s> follows the actor while it is shown', async (tag, opener, selector, [play, stop]) => {
  const { keymap, press, texts, settle } = await mount(tag)
  const player = createActor(machine).start()
  bindActor(keymap, player, {
    'g p': { event: { type: 'PLAY' }, description: 'Play' },
    'g s': { event: { type: 'STOP' }, description: 'Stop' },
  })
  const shown = () => texts(selector).filter((text) => text === play || text === stop)
  await press(opener)
  expect(shown()).toEqual([play])
  player.send({ type: 'PLAY' })
  await settle()
  expect(shown()).toEqual([stop])
})
