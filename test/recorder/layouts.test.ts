import { createKeymap, createRecorder } from 'keychart'
import { expect, test } from 'vitest'
import { readCases } from '../support/fixtures'
import { layoutFiles, recordedEvent } from '../support/layouts'

test.each(layoutFiles)('%s: what was recorded is fired by the same press', async (file) => {
  const keymap = createKeymap({ platform: 'linux' })
  const recorder = createRecorder(keymap)
  const wrong = []
  for (const { events } of readCases(file)) {
    const send = () => events.forEach((event) => keymap.handle(recordedEvent(event)))
    const result = recorder.start()
    send()
    const { refusal } = recorder.getSnapshot()
    recorder.commit()
    keymap.handle({ type: 'blur' })
    const { shortcut } = await result
    let fired = 0
    if (shortcut) keymap.bind(shortcut, () => fired++)
    send()
    keymap.handle({ type: 'blur' })
    keymap.unbind()
    const unwritable = events.some(([, key]) => /^(Dead|[←↑→↓])$/.test(key))
    if (shortcut ? fired !== 1 : !unwritable || refusal?.code !== 'no-spelling')
      wrong.push(`${events.join(' | ')}: ${shortcut} fired ${fired} times`)
  }
  expect(wrong).toEqual([])
})
