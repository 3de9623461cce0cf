// @vitest-environment jsdom
import { Keystrokes } from '@rwh/keystrokes'
import { getHotkeyManager } from '@tanstack/hotkeys'
import hotkeys from 'hotkeys-js'
import { createKeymap } from 'keychart'
import { createKeyboard } from 'keychart/testing'
import Mousetrap from 'mousetrap'
import { act, createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { useHotkeys } from 'react-hotkeys-hook'
import { tinykeys } from 'tinykeys'
import { afterEach, expect, test, vi } from 'vitest'
import { read, tokensOf } from './pages'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(() => vi.restoreAllMocks())

/** Each binds one shortcut to each of the handlers, with no options, and gives the undo. */
const LIBRARIES = {
  keychart(keys, handlers) {
    const keymap = createKeymap()
    handlers.forEach((handler) => keymap.bind(keys, handler))
    return keymap.dispose
  },
  'TanStack Hotkeys'(keys, handlers) {
    const handles = handlers.map((handler) => getHotkeyManager().register(keys, handler))
    return () => handles.forEach((handle) => handle.unregister())
  },
  'react-hotkeys-hook'(keys, handlers) {
    const root = createRoot(document.createElement('div'))
    const App = () => void handlers.forEach((handler) => useHotkeys(keys, handler))
    act(() => root.render(createElement(App)))
    return () => act(() => root.unmount())
  },
  'hotkeys-js'(keys, handlers) {
    handlers.forEach((handler) => hotkeys(keys.toLowerCase(), handler))
    return () => hotkeys.unbind()
  },
  Mousetrap(keys, handlers) {
    handlers.forEach((handler) =>
      Mousetrap.bind(keys.replace('Control+', 'ctrl+').toLowerCase(), handler),
    )
    return () => Mousetrap.reset()
  },
  tinykeys(keys, handlers) {
    const undos = handlers.map((handler) => tinykeys(window, { [keys]: handler }))
    return () => undos.forEach((undo) => undo())
  },
  Keystrokes(keys, handlers) {
    const keystrokes = new Keystrokes()
    handlers.forEach((handler) => keystrokes.bindKeyCombo(keys.toLowerCase(), handler))
    return () => keystrokes.unbindEnvironment()
  },
}

/** Binds, lets `press` work the keyboard, and tells which handlers fired. */
async function fired(library, keys, press, { count = 1, layout = 'us', inField } = {}) {
  document.body.innerHTML = '<input>'
  if (inField) document.querySelector('input').focus()
  const log = []
  const handlers = ['first', 'second'].slice(0, count).map((name) => () => void log.push(name))
  const undo = library(keys, handlers)
  const keyboard = createKeyboard(document, { layout, platform: 'linux' })
  await press(keyboard)
  keyboard.release()
  undo()
  return log
}

const pressing = (keys) => (keyboard) => keyboard.press(keys)
const fires = async (...args) => ((await fired(...args)).length ? 'fires' : 'no')

/** How each row of the page's table is found out. */
const ROWS = {
  async 'Prevents the default action'(library) {
    let event
    await fired(library, 'Control+s', (keyboard) => (event = keyboard.press('Control+s')))
    return event.defaultPrevented ? 'yes' : 'no'
  },
  async 'Stops propagation'(library) {
    let event
    const stop = vi.spyOn(Event.prototype, 'stopPropagation')
    await fired(library, 'Control+s', (keyboard) => (event = keyboard.press('Control+s')))
    return stop.mock.contexts.includes(event) ? 'yes' : 'no'
  },
  '`j` in a text field': (library) => fires(library, 'j', pressing('j'), { inField: true }),
  '`Control+s` in a text field': (library) =>
    fires(library, 'Control+s', pressing('Control+s'), { inField: true }),
  '`Control+z` in a text field': (library) =>
    fires(library, 'Control+z', pressing('Control+z'), { inField: true }),
  'A key that is already prevented': (library) =>
    fires(library, 'Escape', (keyboard) => {
      document.body.addEventListener('keydown', (event) => event.preventDefault(), { once: true })
      keyboard.press('Escape')
    }),
  async 'The same keys bound twice'(library) {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const log = await fired(library, 'j', pressing('j'), { count: 2 })
    return log.length === 2 ? 'both' : log[0]
  },
  '`Control+z` on a German layout': (library) =>
    fires(library, 'Control+z', pressing('Control+z'), { layout: 'de' }),
  '`j` on a Russian layout': (library) => fires(library, 'j', pressing('[KeyJ]'), { layout: 'ru' }),
}

const { header, rows } = tokensOf(read('docs/migrating.md'), 'table').find(
  ({ header }) => header[0].text === 'By default',
)

test.each(Object.keys(LIBRARIES))('the table of defaults is true of %s', async (name) => {
  const column = header.findIndex(({ text }) => text === name)
  const found = {}
  for (const [row, probe] of Object.entries(ROWS)) found[row] = await probe(LIBRARIES[name])
  expect(found).toEqual(Object.fromEntries(rows.map((row) => [row[0].text, row[column].text])))
})
