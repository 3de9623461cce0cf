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
  ['dvorak', 'us-dvorak'],
  ...'us us-intl fr de ch es cz pl tr gr ru ara il jp'.split(' ').map((name) => [name, name]),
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

  // The browsers name some rarer characters differently.
  if (/^(us|dvorak|fr|de|ru)$/.test(layout))
    test.each(['firefox', 'webkitgtk'])('agrees with %s on every key and code', (browser) =>
      compare(browser, (event) => event.slice(0, 3)),
    )
})

test.each(readCases('more-layouts.jsonl'))(
  '$layout on Linux sends the keydowns that Chromium sent',
  ({ layout, keydowns }) => {
    const sent = keydowns.map(([, code, , flag]) => {
      const codes = [{ shiftKey: 'ShiftLeft', AltGraph: 'AltRight' }[flag], code].filter(Boolean)
      const steps = codes.map((code) => ({ type: 'keydown', code }))
      return summary(replay(steps, { layout, platform: 'linux' }).at(-1)).slice(1)
    })
    expect(keydowns.length).toBeGreaterThan(90)
    expect(sent).toEqual(keydowns)
  },
)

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

test.each([
  ['windows', 'de', '@', ['@', 'KeyQ', 81, 'AltGraph']],
  ['windows', 'de', 'Control+Alt+q', ['@', 'KeyQ', 81, 'AltGraph']],
  ['windows', 'de', 'Mod+^', ['Dead', 'Backquote', 220, 'ctrlKey']],
  ['windows', 'ara', 'Mod+b', ['Unidentified', 'KeyB', 66, 'ctrlKey']],
  ['windows', 'ara', 'Mod+Shift+2', ['\u200c', 'Digit2', 50, 'ctrlKey', 'shiftKey']],
  ['mac', 'se', 'Mod+/', ['7', 'Digit7', 55, 'shiftKey', 'metaKey']],
  ['mac', 'fr', 'Mod+/', ['/', 'Period', 191, 'shiftKey', 'metaKey']],
  ['mac', 'gb', '#', ['#', 'Digit3', 51, 'altKey']],
  ['mac', 'de', '@', ['@', 'KeyL', 76, 'altKey']],
  ['mac', 'us', 'Mod+Alt+n', ['Dead', 'KeyN', 192, 'altKey', 'metaKey']],
])("on %s, %s sends %s as Chromium's source says", (platform, layout, keys, keydown) => {
  const event = createKeyboard(new EventTarget(), { layout, platform }).press(keys)
  expect(summary(event).slice(1)).toEqual(keydown)
})
