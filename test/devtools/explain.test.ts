// @vitest-environment jsdom
import { createRecorder, createReplay, ShortcutError } from 'keychart'
import { explain } from 'keychart/devtools'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { rig } from '../support/rig'
import { PAGE } from './scenario'

const element = (id) => document.getElementById(id)
const keydown = (fields) =>
  new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...fields })
const A = { key: 'a', code: 'KeyA' }
const nothing = () => {}

beforeEach(() => void (document.body.innerHTML = PAGE))

// Each sets up a binding with the id "it", and gives what to explain.
const REASONS = [
  ['wins', 'It takes the key.', ({ it }) => (it('a'), 'a')],
  ['disabled', 'It is disabled.', ({ it }) => (it('a', { enabled: false }), 'a')],
  ['when', '"when" condition is false', ({ it }) => (it('a', { when: () => false }), 'a')],
  ['when', '"when" condition is false', ({ it }) => (it('g i', { when: () => false }), 'g i')],
  [
    'inactive',
    'layer "mode" is inactive',
    ({ it, keymap }) => (it('a', {}, keymap.layer('mode', { active: false })), 'a'),
  ],
  [
    'inactive',
    'inside "outer", which is inactive',
    ({ it, keymap }) => {
      it('g i', {}, keymap.layer('inner', { parent: keymap.layer('outer', { active: false }) }))
      return 'g i'
    },
  ],
  [
    'hidden',
    'exclusive layer "dialog"',
    ({ it, keymap }) => (it('a'), keymap.layer('dialog', { exclusive: true }), 'a'),
  ],
  ['elsewhere', 'outside its target', ({ it }) => (it('a', { target: element('list') }), 'a')],
  ['field', 'keeps the key', ({ it }) => (it('a'), element('field').focus(), 'a')],
  ['field', 'keeps the key', ({ it }) => (it('Enter'), element('button').focus(), 'Enter')],
  [
    'character-keys',
    'switched off',
    ({ it, keymap }) => (it('a'), keymap.configure({ characterKeys: false }), 'a'),
  ],
  [
    'outranked',
    'by "a" in "top": its layer comes first',
    ({ it, keymap }) => (it('a'), keymap.layer('top').bind('a', nothing), 'a'),
  ],
  ['outranked', 'it was bound later', ({ it, bind }) => (it('a'), bind('a'), 'a')],
  ['outranked', 'more exactly', ({ it, bind }) => (bind('Shift+?'), it('?'), '?')],
  ['outranked', 'a chord comes before', ({ it, bind }) => (bind('a+b'), it('b'), 'a+b')],
  ['outranked', 'Any comes after', ({ it, bind }) => (bind('a'), it('Any'), 'a')],
  ['outranked', 'a sequence under way', ({ it, bind }) => (bind('g a'), it('a'), 'g a')],
  ['outranked', 'it is eager', ({ it, bind }) => (bind('g', { eager: true }), it('g g'), 'g')],
  [
    'outranked',
    'its target is further in',
    ({ it, bind }) => {
      bind('a', { target: element('list') })
      it('a')
      element('list').focus()
      return 'a'
    },
  ],
  ['waiting', 'whether a longer shortcut follows', ({ it, bind }) => (it('g'), bind('g g'), 'g')],
  ['incomplete', 'needs more keys', ({ it }) => (it('g g'), 'g')],
  ['interrupted', 'broken off', ({ it, bind }) => (bind('g', { eager: true }), it('g a'), 'g a')],
  ['order', 'another order', ({ it }) => (it('a+b', { ordered: true }), 'b+a')],
  [
    'too-slow',
    'did not come in time',
    ({ it, keyboard, clock }) => (
      it('a+b', { within: 50 }),
      keyboard.hold('a'),
      clock.advance(60),
      'b'
    ),
  ],
  [
    'throttled',
    'too recently',
    ({ it, keyboard }) => (it('a', { throttle: 100 }), keyboard.press('a'), 'a'),
  ],
  ['near-miss', 'also needs the modifier Shift', ({ it }) => (it('Mod+Shift+s'), 'Mod+s')],
  ['near-miss', 'does not have the modifier Alt', ({ it }) => (it('Mod+s'), 'Mod+Alt+s')],
  ['near-miss', 'needs the modifier Control, not Meta', ({ it }) => (it('Mod+s'), 'Meta+s')],
  ['composing', 'input method', ({ it }) => (it('a'), keydown({ ...A, isComposing: true }))],
  ['prevented', 'already prevented', ({ it }) => (it('a'), { ...A, defaultPrevented: true })],
  [
    'filtered',
    'filter',
    ({ it, keymap }) => (it('a'), keymap.configure({ filter: () => false }), 'a'),
  ],
  ['paused', 'paused', ({ it, keymap }) => (it('a'), keymap.pause(), 'a')],
  ['recording', 'recorder', ({ it, keymap }) => (it('a'), createRecorder(keymap).start(), 'a')],
  [
    'repeat',
    'auto-repeat',
    ({ it, keyboard }) => (it('a', { repeat: false }), keyboard.hold('a'), { ...A, repeat: true }),
  ],
  [
    'replaying',
    'replay',
    ({ it, keymap, clock }) => {
      const replay = createReplay(keymap)
      it('a')
      replay.record()
      clock.advance(10)
      replay.play(replay.stop())
      return 'a'
    },
  ],
]

test.each(REASONS)('%s: %s', (reason, words, setUp) => {
  const app = rig()
  const it = (keys, options, binder = app.keymap) =>
    binder.bind(keys, nothing, { id: 'it', ...options })
  const { candidates, winner } = explain(app.keymap, setUp({ ...app, it }))
  expect(candidates.filter(({ id }) => id === 'it')).toMatchObject([
    { reason, message: expect.stringContaining(words) },
  ])
  expect(winner?.id === 'it').toBe(reason === 'wins')
})

describe('how a key is read', () => {
  test('a Cyrillic key stands for its Latin letter', () => {
    const { keymap, bind } = rig()
    const save = bind('Mod+s', { description: 'Save' })
    const told = explain(keymap, { key: 'ы', code: 'KeyS', keyCode: 83, ctrlKey: true })
    expect(told).toMatchObject({ key: 'Control+s', summary: 'Fires "Save".' })
    expect(told.winner).toBe(save)
    expect(told.readings).toEqual(
      expect.arrayContaining([
        { step: 'Control+ы', as: 'exact' },
        { step: 'Control+[KeyS]', as: 'position' },
        { step: 'Control+s', as: 'stands-for' },
      ]),
    )
  })

  test('a character is read without the Shift that typed it', () => {
    expect(
      explain(rig().keymap, { key: '?', code: 'KeyM', shiftKey: true }).readings,
    ).toContainEqual({ step: '?', as: 'typed' })
  })

  test.each([
    ['mac', 'Meta+s'],
    ['windows', 'Control+s'],
  ])('Mod on %s', (platform, key) => {
    const { keymap } = rig({ platform })
    expect([explain(keymap, 'Mod+S').key, explain(keymap, { key: 's', mod: true }).key]).toEqual([
      key,
      key,
    ])
  })

  test.each([
    'F5',
    'Space',
    'Mod++',
    '[KeyW]',
    '[Numpad1]',
    'Shift',
    'Shift Shift',
    'é',
    'Mod+?',
    'Alt+p',
    'Shift+1',
    'MouseBack',
    'GamepadA',
  ])('%s wins its own keys on every platform', (keys) => {
    for (const platform of ['mac', 'windows', 'linux']) {
      const { keymap, bind } = rig({ platform })
      const binding = bind(keys)
      expect(explain(keymap, keys).winner, platform).toBe(binding)
    }
  })
})

test('it fires nothing, prevents nothing and leaves the state as it was', () => {
  const inspect = vi.fn()
  const { keymap, keyboard, bind, log, errors, clock } = rig({ inspect })
  bind('g a', { once: true })
  bind('b', { when: () => null.fault })
  keyboard.press('g')
  const [before, event] = [keymap.getSnapshot(), keydown(A)]
  inspect.mockClear()
  expect([explain(keymap, event).summary, explain(keymap, 'b').candidates[0].reason]).toEqual([
    'Fires "g a".',
    'when',
  ])
  expect([log, errors, event.defaultPrevented, clock.pending, inspect.mock.calls]).toEqual([
    [],
    [],
    false,
    1,
    [],
  ])
  expect(keymap.getSnapshot()).toBe(before)
  keyboard.press('a')
  expect(log).toEqual(['g a'])
})

test('a key that ends a pending sequence fires its start as well', () => {
  const { keymap, keyboard, bind } = rig()
  const [g, , x] = ['g', 'g g', 'x'].map((keys) => bind(keys))
  expect(explain(keymap, 'g')).toMatchObject({
    waits: true,
    winner: null,
    summary: 'Waits for the next key, or else fires "g".',
  })
  keyboard.press('g')
  expect(explain(keymap, 'x').fires.map(({ keys }) => keys)).toEqual([g.keys, x.keys])
})

test('an event that has been routed is judged as it stood then', () => {
  const { keymap, keyboard } = rig()
  const told = []
  keymap.bind('g a', (event) => told.push(explain(keymap, event).summary))
  keymap.bind('b', nothing)
  keyboard.press('g a')
  told.push(explain(keymap, keyboard.press('b')).summary)
  expect(told).toEqual(['Fires "g a".', 'Fires "b".'])
})

test('target asks about another element than the focused one', () => {
  const { keymap, bind } = rig()
  bind('a')
  expect(explain(keymap, 'a', { target: element('field') }).candidates[0].reason).toBe('field')
})

test('an unbound key, a keyup and an event without a key have no candidates', () => {
  const { keymap, bind } = rig()
  bind('a')
  expect(explain(keymap, 'x')).toMatchObject({
    winner: null,
    candidates: [],
    summary: 'Nothing is bound to it.',
  })
  for (const event of [new KeyboardEvent('keyup', A), new Event('keydown')])
    expect(explain(keymap, event)).toMatchObject({
      winner: null,
      candidates: [],
      blocked: 'not-a-press',
    })
})

test('an explanation can be written as JSON', () => {
  const { keymap } = rig()
  keymap.layer('list', { target: element('list') }).bind('a', nothing, { id: 'archive' })
  const text = JSON.stringify(explain(keymap, 'a', { target: element('list') }))
  expect(JSON.parse(text).candidates).toMatchObject([
    { id: 'archive', layer: 'list', reason: 'wins' },
  ])
  expect(text.length).toBeLessThan(2000)
})

test('bad input is refused with the cause', () => {
  const { keymap } = rig()
  expect(() => explain(keymap, 'Ctrl+Escpe')).toThrow(ShortcutError)
  expect(() => explain(keymap, ['a', 'b'])).toThrow('Expected one shortcut to explain, but got 2.')
  expect(() => explain(keymap, null)).toThrow(
    'Expected a keyboard event or a shortcut, but got null.',
  )
  expect(() => explain({}, 'a')).toThrow('Expected a keymap')
})

test('the summary names what the keys before the last one fire', () => {
  const { keymap, bind } = rig()
  ;['g', 'g g', 'j'].forEach((keys) => bind(keys))
  expect(['g x', 'g j', 'g g'].map((keys) => explain(keymap, keys).summary)).toEqual([
    'Nothing is bound to it. The keys before it fire "g".',
    'Fires "j". The keys before it fire "g".',
    'Fires "g g".',
  ])
})

test('a selector is refused as the target', () => {
  expect(() => explain(rig().keymap, 'a', { target: '#search' })).toThrow('not #search')
})
