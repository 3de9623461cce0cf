// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { rig } from '../support/rig'
import { openPanel } from './panel'

const NOTE = expect.stringContaining('A dialog stayed open')

test.each([
  ['its own listener', false, NOTE],
  ['a binding', true, expect.not.stringContaining('dialog')],
])('after a replay, the panel tells of a dialog that %s closed', async (_, isBound, note) => {
  document.body.innerHTML = '<main></main>'
  const main = document.querySelector('main')
  const { keymap, keyboard, bind, log } = rig({ defaults: { inDialogs: false } })
  const close = () => main.replaceChildren()
  keymap.bind('Delete', () => {
    main.innerHTML = '<div role="alertdialog"><button></button></div>'
    main.querySelector('button').focus()
  })
  if (isBound) keymap.bind('Escape', close, { inDialogs: true })
  else main.addEventListener('keydown', ({ key }) => key === 'Escape' && close())
  bind('e')

  const panel = openPanel(keymap)
  for (const label of ['Replay', 'Record']) await panel.click(label)
  keyboard.press('Delete e Escape e')
  for (const label of ['Stop', 'At once', 'Play']) await panel.click(label)
  expect([log, await panel.texts('.note')]).toEqual([['e', 'e'], [note]])
})
