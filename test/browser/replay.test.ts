import { createTestClock } from 'keychart/testing'
import { expect, test } from 'vitest'
import { createScene } from '../replay/scene'
import { useChromium } from './support/browser'

const open = useChromium()

test('a recording made in Chromium, on the real clock, plays the same in Node', async () => {
  const page = await open('test/browser/pages/engine.html')
  const until = (entry, times = 1) =>
    page.waitForFunction(
      ([entry, times]) => scene.log.filter((call) => call.startsWith(entry)).length >= times,
      [entry, times],
    )
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key)
  }
  await page.evaluate(() => {
    window.scene = window.createScene({
      list: document.querySelector('#list'),
      field: document.querySelector('#field'),
    })
    scene.replay.record()
  })

  await press('Control+s s g a s a a a a d a Escape')
  await page.evaluate(() => {
    scene.outside.ready = true
    scene.keymap.setContext({ count: 0 })
    scene.keymap.layer('mode').activate()
    scene.keymap.configure({ characterKeys: true })
    scene.keymap.run('save', { draft: true })
    sendSignal(scene.keymap, 'stick', [0.5, 0])
  })
  await press('s g')
  await until('g:onRelease')
  await page.keyboard.down('k')
  await until('k', 4)
  await page.keyboard.up('k')
  await page.focus('#list')
  await page.keyboard.down('ArrowDown')
  await page.keyboard.down('ArrowDown')
  await until('list:onHold')
  await page.evaluate(() => window.dispatchEvent(new Event('blur')))
  await page.keyboard.up('ArrowDown')
  await page.focus('#field')
  await press('d o g Enter')
  await page.evaluate(() => (scene.keymap.pause(), scene.keymap.resume()))
  const { recording, log } = await page.evaluate(() => ({
    recording: JSON.stringify(scene.replay.stop()),
    log: scene.log,
  }))

  const node = createScene({ list: {}, field: {} }, { platform: 'mac', clock: createTestClock() })
  await node.replay.play(recording, { speed: Infinity })
  expect(node.log).toEqual(log)
  expect(log).toEqual(
    expect.arrayContaining(['save s', 'ready s', 'list:onRelease ArrowDown lost', 'send Enter']),
  )
})
