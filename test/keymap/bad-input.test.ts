import { createKeymap, createRecorder } from 'keychart'
import { createSettings } from 'keychart/settings'
import { expect, test } from 'vitest'
import { stage } from '../support/stage'

const nothing = () => {}

test.each([
  ['signal is an AbortSignal', (k) => k.bind('a', nothing, { signal: new AbortController() })],
  ['not "500"', (k) => k.bind('a', nothing, { timeout: '500' })],
  ['when is a function', (k) => k.bind('a', nothing, { when: 'editing' })],
  ['active is true or false', (k) => k.layer('dialog', { exclusive: true, active: () => false })],
  ['A layer has a name', (k) => k.layer({ exclusive: true })],
  ['listener is a function', (k) => k.subscribe()],
  ['filter is a function', (k) => k.configure({ filter: 'input' })],
  ['onError is a function', (k) => k.configure({ onError: console })],
  ['update takes an object', (_, binding) => binding.update('b')],
  ['update takes an object', (_, binding) => binding.update(['b'])],
  ['update takes an object', (_, binding) => binding.update(nothing)],
  ['signal is an AbortSignal', (_, binding) => binding.update({ signal: {} })],
  ['validate is a function', (k) => createRecorder(k, { validate: /a/ })],
  ['as { storage }', (k) => createSettings(k, { getItem: nothing, setItem: nothing })],
  ['inspect is a function', () => createKeymap({ inspect: true })],
])('a call is refused with "%s", and changes nothing', (message, call) => {
  const { keymap, bind, play, errors } = stage()
  const binding = bind('a')
  expect(() => call(keymap, binding)).toThrow(message)
  expect([keymap.bindings(), keymap.layers()]).toEqual([[binding], []])
  expect([play('a'), errors]).toEqual(['a', []])
})

test.each([null, 0, ''])('%j switches off a layer, new or not, and character keys', (off) => {
  const { keymap, bind, play } = stage()
  bind('a')
  expect(keymap.layer('new', { exclusive: true, active: off }).active).toBe(false)
  keymap.layer('old', { exclusive: true })
  expect(keymap.layer('old', { active: off }).active).toBe(false)
  expect(play('a')).toBe('a')
  keymap.configure({ characterKeys: off })
  expect(play('a')).toBe('')
})

test.each([
  ['when', { when: async () => true }, {}],
  ['preventDefault', { preventDefault: async () => true }, {}],
  ['filter', {}, { filter: async () => true }],
])('a %s that gives a promise is reported', async (_, options, config) => {
  const { bind, play, errors } = stage(config)
  bind('a', options)
  play('a')
  await new Promise(setImmediate)
  expect(errors[0].message).toMatch('cannot be async')
})

test("a recorder's validate that gives a promise is reported", async () => {
  const { keymap, play, errors } = stage()
  void createRecorder(keymap).start({ validate: async () => {} })
  play('a')
  await new Promise(setImmediate)
  expect(errors[0].message).toMatch('validate cannot be async')
})

test.each(['@xstate.actor', '@xstate.event', '@xstate.microstep', '@xstate.snapshot'])(
  'an inspector that throws on %s is reported, and stops nothing',
  (type) => {
    const fault = new Error('The inspector broke.')
    const { bind, play, errors } = stage({
      inspect(event) {
        if (event.type === type) throw fault
      },
    })
    bind('g i')
    expect(play('g i g i')).toBe('g i, g i')
    expect(new Set(errors)).toEqual(new Set([fault]))
  },
)
