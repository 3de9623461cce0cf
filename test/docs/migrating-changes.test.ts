// @vitest-environment jsdom
// The examples of docs/migrating.md, and what it says besides its table of defaults.
import { createKeymap, ShortcutError } from 'keychart'
import { createKeyboard, createTestClock } from 'keychart/testing'
import Mousetrap from 'mousetrap'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { stopClock } from '../support/stop-clock'
import { LIBRARIES } from './libraries'
import { read, tokensOf } from './pages'
import { blocksOf, logging, runExample } from './run-example'

const PAGE = 'docs/migrating.md'
const keyboard = createKeyboard(document, { platform: 'linux' })
const log = []

function press(...all) {
  all.forEach((keys) => keyboard.press(keys))
  return log.splice(0)
}

function ownKeymap(options) {
  const keymap = createKeymap(options)
  onTestFinished(keymap.dispose)
  return keymap
}

afterEach(() => {
  keyboard.blur()
  document.body.replaceChildren()
  log.length = 0
})

test('the first example saves, opens the inbox, and pans until a keyup or a blur', async () => {
  stopClock()
  const [{ text }] = tokensOf(read(PAGE), 'code')
  const pan = (on) => log.push(on ? 'pan' : 'rest')
  const { keymap } = await runExample(text, { pan, ...logging(log, 'save', 'openInbox') })
  onTestFinished(keymap.dispose)
  expect(press('Control+s', 'g i', 'Space')).toEqual(['save', 'openInbox', 'pan', 'rest'])
  keyboard.hold('Space')
  keyboard.blur()
  expect(log).toEqual(['pan', 'rest'])
})

test('the later binding passes the press on', async () => {
  const [code] = blocksOf(PAGE, 'What else changes')
  const track = (shortcut) => log.push(shortcut)
  const { keymap } = await runExample(code, { track, ...logging(log, 'save') })
  onTestFinished(keymap.dispose)
  expect(press('Control+s')).toEqual(['Mod+s', 'save'])
})

test('a held key flips the toggle once', async () => {
  const video = { muted: false }
  await runExample(blocksOf(PAGE, 'An on/off toggle')[0], { keymap: ownKeymap(), video })
  keyboard.hold('m')
  keyboard.repeat()
  keyboard.release()
  expect(video.muted).toBe(true)
  keyboard.press('m')
  expect(video.muted).toBe(false)
})

test.each([
  ['keychart', 'ctrl+s', expect.objectContaining({ shortcut: 'Control+s' })],
  ['Mousetrap', 'ctrl+s', 'ctrl+s'],
  ['hotkeys-js', 'ctrl+s', expect.objectContaining({ key: 'ctrl+s' })],
  ['react-hotkeys-hook', 'ctrl+s', expect.objectContaining({ hotkey: 'ctrl+s' })],
  ['TanStack Hotkeys', 'Control+S', expect.objectContaining({ hotkey: 'Control+S' })],
])("the handler's second argument in %s names %s", (name, keys, argument) => {
  onTestFinished(LIBRARIES[name]([[keys, (_, second) => void log.push(second)]]))
  expect(press('Control+s')).toEqual([argument])
})

test('g waits a second for g i, unless it is eager', () => {
  const clock = createTestClock()
  const keymap = ownKeymap({ clock })
  const [short] = keymap.bind(logging(log, 'g', 'g i'))
  expect(press('g', 'x')).toEqual(['g'])
  keyboard.press('g')
  clock.advance(999)
  expect(log).toEqual([])
  clock.advance(1)
  expect(log.splice(0)).toEqual(['g'])
  short.update({ eager: true })
  expect(press('g i')).toEqual(['g'])
})

test.each(['Mousetrap', 'tinykeys'])('%s has the sequence Control, then A', (name) => {
  onTestFinished(LIBRARIES[name]([['Control a', () => void log.push('fired')]]))
  expect(press('a')).toEqual([])
  expect(press('Control', 'a')).toEqual(['fired'])
})

test("keychart refuses 'ctrl a'", () => {
  expect(() => ownKeymap().bind('ctrl a', () => {})).toThrow(ShortcutError)
})

test('j fires on a checkbox, and Enter not on a button', () => {
  document.body.innerHTML = '<input type="checkbox"><button></button>'
  ownKeymap().bind(logging(log, 'j', 'Enter'))
  document.querySelector('input').focus()
  expect(press('j')).toEqual(['j'])
  document.querySelector('button').focus()
  expect(press('Enter')).toEqual([])
})

test.each([
  ['the body', () => document.body, () => ({})],
  ['the window', () => globalThis.jsdom.window, (target) => ({ target })],
])('an event with only a key fires when it is sent to %s', (_, targetOf, optionsFor) => {
  const handler = vi.fn()
  ownKeymap(optionsFor(targetOf())).bind('Escape', handler)
  targetOf().dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }))
  expect(handler).toHaveBeenCalledOnce()
})

test("Mousetrap(element) fires in the element's fields, which takes inInputs: true", () => {
  document.body.innerHTML = '<form><input></form>'
  const target = document.querySelector('form')
  const { old, ours } = logging(log, 'old', 'ours')
  Mousetrap(target).bind('j', old)
  const binding = ownKeymap().bind('j', ours, { target })
  document.querySelector('input').focus()
  expect(press('j')).toEqual(['old'])
  binding.update({ inInputs: true })
  // Mousetrap reads a letter from its keypress, which a prevented keydown does not have.
  expect(press('j')).toEqual(['ours'])
})
