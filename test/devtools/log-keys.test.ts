// @vitest-environment jsdom
import { logKeys } from 'keychart/devtools'
import { beforeEach, expect, test, vi } from 'vitest'
import { rig } from '../support/rig'
import { PAGE } from './scenario'

beforeEach(() => void (document.body.innerHTML = PAGE))

function logged(options) {
  const app = rig(options)
  const texts = []
  const stop = logKeys(app.keymap, { log: (text) => texts.push(text) })
  const heads = () => (stop(), texts.map((text) => text.split('\n')[0].replace('keychart: ', '')))
  return { ...app, texts, heads }
}

test('each key goes to the console with its explanation, until it is stopped', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const { keymap, keyboard, bind } = rig()
  bind('s', { description: 'Star' })
  bind('Mod+s', { description: 'Save' })
  const stop = logKeys(keymap)
  keyboard.press('s')
  stop()
  keyboard.press('s')
  expect(log.mock.calls).toEqual([
    [
      `keychart: s → Fires "Star".
  read as s, [KeyS]
  Mod+s "Save": A near miss: it also needs the modifier Control.`,
    ],
  ])
  log.mockRestore()
})

test('a key that waited is told again when its time runs out', () => {
  const { keyboard, clock, bind, heads } = logged()
  bind('g')
  bind('g g')
  keyboard.press('g')
  clock.advance(1000)
  expect(heads()).toEqual(['g → Waits for the next key, or else fires "g".', 'g → Fires "g".'])
})

test('a second step that comes too late is told so', () => {
  const { keyboard, clock, bind, heads } = logged()
  bind('g i')
  keyboard.press('g')
  clock.advance(1500)
  keyboard.press('i')
  expect(heads().at(-1)).toBe('i → Does not fire "g i". One of its keys did not come in time.')
})

test('it knows what explain cannot foresee: a pass, and a listener that stops or prevents', () => {
  const { keymap, keyboard, bind, heads, texts } = logged()
  ;['a', 'b', 'c'].forEach((key) => bind(key))
  keymap.bind('a', (_, match) => match.pass(), { id: 'first' })
  document.body.addEventListener('keydown', (event) => event.stopPropagation(), { once: true })
  keyboard.press('b')
  document.body.addEventListener('keydown', (event) => event.preventDefault(), { once: true })
  keyboard.press('c a')
  expect(heads()).toEqual([
    'b → Nothing fires. A listener stopped the event before it reached the keymap.',
    'c → Nothing fires. Something else had already prevented the event.',
    'a → Fires "a".',
  ])
  expect(texts.at(-1)).toContain('a "first": Its handler passed the key on.')
})

test('it asks no condition and no filter of its own', () => {
  const asked = (watch) => {
    const [when, filter] = [vi.fn(() => false), vi.fn(() => true)]
    const { keymap, keyboard, bind } = rig({ filter })
    bind('a', { when })
    bind('Shift+a', { when })
    watch?.(keymap, { log() {} })
    keyboard.press('a x y')
    keymap.dispose()
    return [when.mock.calls.length, filter.mock.calls.length]
  }
  expect(asked(logKeys)).toEqual(asked())
})

test('a logger that throws is reported, and keys go on firing', () => {
  const { keymap, keyboard, bind, log, errors } = rig()
  bind('a')
  logKeys(keymap, { log: () => null.fault })
  keyboard.press('a a')
  expect([log, errors.length]).toEqual([['a', 'a'], 2])
})

test.each([
  ['a sequence', 'g i', {}],
  ['a chord', 'g+i', { within: 50 }],
])('%s whose time runs out is too slow, not outranked', (_, keys, options) => {
  const { keyboard, clock, bind, heads } = logged()
  bind(keys, options)
  keyboard.hold('g')
  clock.advance(1000)
  expect(heads().at(-1)).toBe(`g → Does not fire "${keys}". One of its keys did not come in time.`)
})

test('a sequence that another key breaks off says so, and keys are told in their order', () => {
  const { keyboard, bind, heads, texts } = logged()
  ;['g', 'g i', 'x'].forEach((keys) => bind(keys))
  keyboard.press('g x')
  expect(heads().slice(1)).toEqual(['g → Fires "g".', 'x → Fires "x".'])
  expect(texts[1].split('\n').at(-1)).toBe('  g i: Its sequence was broken off.')
})

test.each([
  ['a blur', ({ keyboard }) => keyboard.blur(), 'Its sequence was broken off.'],
  ['a pause', ({ keymap }) => keymap.pause(), 'Its sequence was broken off.'],
  ['its layer', ({ keymap }) => keymap.layer('list').deactivate(), 'Its layer "list" is inactive.'],
])('a pending key that is dropped by %s is told again', (_, drop, why) => {
  const app = logged()
  app.keymap.layer('list').bind('g i', () => {})
  app.keyboard.press('g')
  drop(app)
  expect(app.heads()).toEqual(['g → Waits for the next key.', `g → Does not fire "g i". ${why}`])
})

test('a sequence that completes is not told as dropped', () => {
  const { keyboard, bind, heads } = logged()
  bind('g i')
  keyboard.press('g i')
  expect(heads()).toEqual(['g → Waits for the next key.', 'i → Fires "g i".'])
})
