// @vitest-environment jsdom
import { createKeyboard } from 'keychart/testing'
import * as tinykeys from 'tinykeys'
import { afterEach, expect, test, vi } from 'vitest'
import { LIBRARIES } from './libraries'
import { read, tokensOf } from './pages'

afterEach(() => vi.restoreAllMocks())

/** Binds, lets `press` work the keyboard, and tells which handlers fired. */
async function fired(library, keys, press, { layout = 'us', inField } = {}) {
  document.body.innerHTML = '<input>'
  if (inField) document.querySelector('input').focus()
  const log = []
  const undo = library(
    [keys].flat().map((each, i) => [each, () => void log.push(['first', 'second'][i])]),
  )
  const keyboard = createKeyboard(document, { layout, platform: 'linux' })
  await press(keyboard, log)
  keyboard.release()
  undo()
  return log
}

/** Sends a keydown, keypress and keyup by hand, as an app's old tests do. */
const sending = (target, fields) => () => {
  for (const type of ['keydown', 'keypress', 'keyup'])
    target().dispatchEvent(new KeyboardEvent(type, { bubbles: true, ...fields }))
}

const ESCAPE = { key: 'Escape', code: 'Escape', keyCode: 27, which: 27 }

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
  async 'An auto-repeat'(library) {
    const log = await fired(library, 'j', (keyboard) => {
      keyboard.hold('j')
      keyboard.repeat()
    })
    return { 1: 'no', 2: 'fires' }[log.length]
  },
  'A key that is already prevented': (library) =>
    fires(library, 'Escape', (keyboard) => {
      document.body.addEventListener('keydown', (event) => event.preventDefault(), { once: true })
      keyboard.press('Escape')
    }),
  async 'The same keys bound twice'(library) {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const log = await fired(library, ['j', 'j'], pressing('j'))
    return log.length === 2 ? 'both' : log[0]
  },
  async '`g`, with `g i` bound later'(library) {
    let early
    vi.useFakeTimers()
    const log = await fired(library, ['g', 'g i'], async (keyboard, log) => {
      keyboard.press('g')
      early = log.length
      await vi.advanceTimersByTimeAsync(2000)
    })
    vi.useRealTimers()
    return early ? 'fires' : log.length ? 'waits' : 'no'
  },
  '`Control+z` on a German layout': (library) =>
    fires(library, 'Control+z', pressing('Control+z'), { layout: 'de' }),
  '`j` on a Russian layout': (library) => fires(library, 'j', pressing('[KeyJ]'), { layout: 'ru' }),
  'An event with only `keyCode`': (library) =>
    fires(
      library,
      'Escape',
      sending(() => document.body, { keyCode: 27, which: 27 }),
    ),
  'An event sent on `window`': (library) =>
    fires(
      library,
      'Escape',
      sending(() => window, ESCAPE),
    ),
}

const tableOf = (title) =>
  tokensOf(read('docs/migrating.md'), 'table').find(({ header }) => header[0].text === title)

function columnOf(name) {
  const { header, rows } = tableOf('By default')
  const column = header.findIndex(({ text }) => text === name)
  return Object.fromEntries(rows.map((row) => [row[0].text, row[column].text]))
}

async function probe(library, rows = Object.keys(ROWS)) {
  const found = {}
  for (const row of rows) found[row] = await ROWS[row](library)
  return found
}

// The table has tinykeys 4, which asks for Node 22. This project also runs on Node 20, and so
// installs tinykeys 3. The page names these differences between the two.
const isTinykeys3 = !('defaultKeybindingsHandlerIgnore' in tinykeys)
const IN_TINYKEYS_3 = {
  '`j` in a text field': 'fires',
  '`Control+s` in a text field': 'fires',
  '`Control+z` in a text field': 'fires',
  'An auto-repeat': 'fires',
}

test.each(Object.keys(LIBRARIES))('the table of defaults is true of %s', async (name) => {
  const older = name === 'tinykeys' && isTinykeys3 && IN_TINYKEYS_3
  expect(await probe(LIBRARIES[name])).toEqual({ ...columnOf(name), ...older })
})

test.each(Object.keys(LIBRARIES))('%s fires on a whole event sent to the body', async (name) => {
  expect(
    await fires(
      LIBRARIES[name],
      'Escape',
      sending(() => document.body, ESCAPE),
    ),
  ).toBe('fires')
})

const oldDefaults = tableOf('Coming from').rows.flatMap(([names, defaults]) =>
  names.text.split(', ').map((name) => [name, defaults.text.replaceAll('`', '')]),
)

test.each(oldDefaults)('keychart behaves as %s with the defaults %s', async (name, source) => {
  const defaults = new Function(`return ${source}`)()
  const rows = [
    ...['Prevents the default action', 'Stops propagation', 'An auto-repeat'],
    ...['`j` in a text field', '`Control+s` in a text field'],
  ]
  const found = await probe((bindings) => LIBRARIES.keychart(bindings, { defaults }), rows)
  expect(columnOf(name)).toMatchObject(found)
})
