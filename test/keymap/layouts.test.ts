import { createKeymap } from 'keychart'
import { expect, test } from 'vitest'
import { readCases } from '../support/fixtures'
import { bindingSets, layoutFiles, recordedEvent } from '../support/layouts'

// A key that types something new shows a change of layout, so the keymap forgets what it has seen.
const CHANGE_OF_LAYOUT = ['☃', '☂'].map((key) => ({ key, code: 'Lang5' }))

function wrongPresses(presses, set, forget) {
  const keymap = createKeymap({ platform: 'linux' })
  const fired = []
  for (const keys of bindingSets[set]) keymap.bind(keys, () => fired.push(keys))
  return presses.flatMap(({ fires, events }) => {
    if (!(set in fires)) return []
    if (forget) for (const event of [...CHANGE_OF_LAYOUT, { type: 'blur' }]) keymap.handle(event)
    for (const event of events) keymap.handle(recordedEvent(event))
    const got = fired.splice(0)
    keymap.handle({ type: 'blur' })
    return got.join() === (fires[set] ?? '')
      ? []
      : [`${events.join(' | ')}: ${got}, not ${fires[set]}`]
  })
}

test.each(layoutFiles)('%s: every press fires what the layout types', (file) => {
  const presses = readCases(file)
  for (const set of Object.keys(bindingSets)) {
    expect(wrongPresses(presses, set, false), 'with the earlier presses known').toEqual([])
    expect(wrongPresses(presses, set, true), 'as a first press').toEqual([])
  }
})
