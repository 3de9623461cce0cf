import { expect, test } from 'vitest'
import { createEditor } from '../types/editor'

const editor = createEditor(`
import type { Keymap } from 'keychart'
import { createActions, createTouchControls, type ActionMap } from 'keychart/game'
declare const keymap: Keymap`)

test('maps of every shape compile', () => {
  const code = `
    const actions = createActions(keymap, {
      jump: ['Space', 'MouseLeft', 'GamepadA'],
      fire: { keys: ['[KeyE]', 'GamepadRightTrigger'], repeat: { delay: 300, interval: 50 } },
      save: { key: 's', mod: true },
      spare: [],
      move: { up: ['[KeyW]', 'ArrowUp'], down: '[KeyS]', stick: 'GamepadLeftStick', opposite: 'last' },
    })
    actions.add('duck', ['c', 'GamepadB']).isDown('duck')
    createTouchControls(actions, { controls: [{ action: 'move.up' }, { type: 'stick', action: 'move' }] })

    declare const loaded: ActionMap, keys: string[]
    const loose = { jump: ['Space'], move: { up: 'w', stick: 'GamepadLeftStick' } }
    const fixed = { jump: ['Space', 'GamepadA'] } as const
    createActions(keymap, loaded).isDown('anything')
    createActions(keymap, loose).vector('move')
    createActions(keymap, fixed).isDown('jump')
    createActions(keymap, { jump: keys, run: [...keys, 'Shift'] }).isDown('run')`
  expect(editor.errors(code)).toEqual([])
})

test.each([
  [`createActions(keymap, { jump: 'Space' }).isDown('jmup')`, /"jmup"/],
  [`createActions(keymap, { jump: ['Spcae', 'GamepadA'] })`, /Unknown key 'Spcae'/],
  [`createActions(keymap, { move: { up: ['w', 'ArowUp'] } })`, /Unknown key 'ArowUp'/],
  [`createActions(keymap, { move: { up: 'w', opposite: 'both' } })`, /"both"/],
  [`createActions(keymap, { jump: 3 })`, /number/],
  [
    `createTouchControls(createActions(keymap, { a: 'a' }), { controls: [{ action: 'b' }] })`,
    /"b"/,
  ],
])('%s does not compile', (code, message) => {
  expect(editor.errors(code)).toMatchObject([{ message: expect.stringMatching(message) }])
})

test.each([
  `{ jump: '‸' }`,
  `{ jump: ['Space', '‸'] }`,
  `{ move: { up: '‸' } }`,
  `{ move: { up: ['‸'] } }`,
])('keys and gamepad buttons complete in %s', (map) => {
  const offered = editor.completions(`createActions(keymap, ${map})`)
  expect(offered).toEqual(expect.arrayContaining(['MouseLeft', 'GamepadA']))
})
