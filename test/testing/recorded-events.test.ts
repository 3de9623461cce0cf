import { createKeyboard } from 'keychart/testing'
import { describe, expect, test } from 'vitest'
import { readCases } from '../support/fixtures'

const FLAGS = ['ctrlKey', 'shiftKey', 'altKey', 'metaKey']
const isKeyEvent = ({ type }) => type === 'keydown' || type === 'keyup'

/** Moves the keys that `steps` name, and gives the key events that come of it. */
function replay(steps, options) {
  const events = []
  const keyboard = createKeyboard({ handle: (event) => events.push(event) }, options)
  for (const { type, code } of steps) keyboard[type === 'keydown' ? 'hold' : 'release'](`[${code}]`)
  return events.filter(isKeyEvent)
}

const summary = (event) => [
  event.type,
  event.key,
  event.code,
  event.keyCode,
  ...FLAGS.filter((flag) => event[flag]),
  ...((event.AltGraph ?? event.getModifierState?.('AltGraph')) ? ['AltGraph'] : []),
]

describe.each([
  ['us', 'us'],
  ['dvorak', 'us-dvorak'],
  ['fr', 'fr'],
  ['de', 'de'],
  ['ru', 'ru'],
])('%s on Linux', (layout, file) => {
  const compare = (browser, fields) => {
    const cases = readCases(`layouts/${file}.${browser}.jsonl`)
    expect(cases.length).toBeGreaterThan(100)
    for (const { events } of cases) {
      const steps = events.map(([type, , code]) => ({ type, code }))
      const sent = replay(steps, { layout, platform: 'linux' }).map(summary)
      expect(sent.map(fields)).toEqual(events.map(fields))
    }
  }

  test('sends what Chromium sent, field for field', () => compare('chromium', (event) => event))

  test.each(['firefox', 'webkitgtk'])('agrees with %s on every key and code', (browser) =>
    compare(browser, (event) => event.slice(0, 3)),
  )
})

test.each([
  'Shift down, / down',
  'Ctrl down, k down',
  'Hold a for 1 s',
  'Left Shift down',
  'Shift down, Alt down, k, Alt up',
  'Shift down, Alt down, k, Shift up',
  'Alt down, Shift down, k, Alt up',
  'Super down',
  'CapsLock on',
])('sends what Chromium sent for "%s"', (start) => {
  const { steps } = readCases('recorded.jsonl').find(({ name }) =>
    name.startsWith(`chromium, us: ${start}`),
  )
  const recorded = steps.filter(isKeyEvent)
  const whole = (event) => [...summary(event), event.location ?? 0, !!event.repeat]
  expect(replay(recorded, { platform: 'linux' }).map(whole)).toEqual(recorded.map(whole))
})

test.each([
  ['AltGr+Q types @ on Windows', 'de', '@'],
  ['AltGr inside a sequence', 'de', 'g ]'],
  ['real Control+Alt still works', 'us', 'Control+Alt+q'],
  ['Russian Control+S', 'ru', 'Mod+S'],
  ['AZERTY Control+1', 'fr', 'Control+1'],
  ['AZERTY minus wins over 6', 'fr', 'Control+-'],
  ['Dvorak cut is not bold', 'dvorak', 'Mod+X'],
  ['Option+P', 'us', 'Alt+p'],
  ['Option+minus', 'us', 'Alt+-'],
  ['Option+N is a dead key', 'us', 'Alt+n'],
  ['Command+Shift gives a lower-case letter', 'us', 'Mod+Shift+Z'],
  ['Command+Shift+slash is not Command+slash', 'us', 'Mod+?'],
])('sends the reported events of "%s"', (name, layout, keys) => {
  const { platform, steps } = readCases('behaviour.jsonl').find((entry) => entry.name === name)
  const events = []
  createKeyboard({ handle: (event) => events.push(event) }, { layout, platform }).press(keys)
  expect(events.filter(isKeyEvent).map(summary)).toEqual(steps.filter(isKeyEvent).map(summary))
})
