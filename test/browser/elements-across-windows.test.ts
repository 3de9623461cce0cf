// The elements when keys and screens are in different windows, in Arabic, and while the page is idle.
import { expect, test } from 'vitest'
import { driverOf, openPopup } from '../elements/browser'
import { useChromium } from './support/browser'
import { useBundledPage } from './support/bundled-page'

const open = useChromium()
const address = useBundledPage(`
  import { createKeymap } from 'keychart'
  import 'keychart/elements'
  import { createActions } from 'keychart/game'
  import { createTestClock } from 'keychart/testing'

  const log = []
  const keymap = createKeymap({ clock: createTestClock(), onError: (error) => log.push(error.message) })
  const bind = (keys, id, more) => keymap.bind(keys, () => log.push(id), { id, ...more })
  bind('Mod+S', 'save')
  bind('g i', 'inbox')
  const main = document.querySelector('main')
  for (const name of ['recorder', 'settings', 'help', 'hints', 'palette'])
    main.append(Object.assign(document.createElement('keychart-' + name), { keymap }))
  main.append(Object.assign(document.createElement('input'), { ariaLabel: 'Note' }))
  Object.assign(window, { keymap, log, bind, createActions })`)
const openElements = async () => driverOf(await open(address()))

test('a key opens the palette of its own window, or else lists the commands there', async () => {
  const { page, log } = await openElements()
  const popup = await openPopup(page)
  await page.evaluate(() => {
    const target = window.other.body.appendChild(document.createElement('input'))
    window.bind([], 'zoom', { target })
    target.focus()
  })
  await popup.press('Control+k')
  await page.click('[role=option] >> text=zoom')
  await expect.poll(log).toEqual(['zoom'])
  await page.evaluate(() => {
    const { keymap, other } = window
    other.body.append(Object.assign(document.createElement('keychart-palette'), { keymap }))
  })
  const isOpen = (each) => each.$eval('keychart-palette', ({ open }) => open)
  await page.keyboard.press('Control+k')
  expect([await isOpen(page), await isOpen(popup.page)]).toEqual([true, false])
})

test('elements let go of the keymap when their frame is removed', async () => {
  const { page, press, log } = await openElements()
  await page.evaluate(async () => {
    const frame = document.body.appendChild(document.createElement('iframe'))
    const main = document.querySelector('main')
    frame.contentDocument.body.append(main)
    const help = Object.assign(main.querySelector('keychart-help'), { open: true })
    await help.updateComplete
    frame.remove()
  })
  await press('Control+k', '?', 'Control+s')
  expect(await log()).toEqual(['save'])
})

test("a settings screen in a pop-up records the game's mouse buttons", async () => {
  const { page } = await openElements()
  const popup = await openPopup(page)
  await page.evaluate(`
    createActions(keymap, { fire: 'F4' })
    other.body.append(document.querySelector('keychart-settings'))
  `)
  await popup.page.click('[data-control="key F4"]')
  await popup.page.click('.capture', { button: 'right' })
  await popup.press('Enter')
  await expect.poll(() => popup.page.locator('[data-control="key MouseRight"]').count()).toBe(1)
})

test('Arabic that starts with a Latin word reads from the right', async () => {
  const { page, press } = await openElements()
  await page.evaluate(() => {
    document.dir = 'rtl'
    window.bind('g p', 'pdf', { description: 'PDF تصدير', group: 'PDF ملف' })
    document.querySelector('keychart-recorder').messages = { escapeHint: 'PDF للإلغاء' }
  })
  /** For each text that starts with "PDF", whether that word is to the right of the next. */
  const sides = (tag) =>
    page.$eval(tag, ({ shadowRoot }) => {
      const walker = document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT)
      const found = []
      for (let node; (node = walker.nextNode());) {
        const [latin, arabic] = [0, 4].map((offset) => {
          const start = node.data.search(/(?<=^\W?)PDF /)
          if (start < 0) return undefined
          const range = new Range()
          range.setStart(node, start + offset)
          range.setEnd(node, start + offset + 1)
          return range.getBoundingClientRect().left
        })
        if (latin !== undefined) found.push(latin > arabic)
      }
      return found
    })
  expect(await sides('keychart-settings')).toEqual([true, true])
  await press('g')
  expect(await sides('keychart-hints')).toEqual([true])
  await press('i', '?')
  expect(await sides('keychart-help')).toEqual([true, true])
  await press('Control+k')
  expect(await sides('keychart-palette')).toEqual([true, true])
  await press('Escape')
  await page.click('keychart-recorder')
  expect(await sides('keychart-recorder')).toEqual([true])
})

test("the palette's warm-up leaves the focus, the page and the keymap alone", async () => {
  const { page, focused } = await openElements()
  await page.focus('[aria-label=Note]')
  const result = await page.evaluate(async () => {
    const { keymap } = window
    const tasks = []
    window.requestIdleCallback = (task) => tasks.push(task)
    const palette = Object.assign(document.createElement('keychart-palette'), { keymap, keys: '' })
    document.body.append(palette)
    await palette.updateComplete
    const seen = []
    keymap.subscribe(() => seen.push('change'))
    for (const type of ['focusout', 'keydown', 'toggle'])
      addEventListener(type, () => seen.push(type), true)
    let steps = 0
    for (; tasks.length; steps++) tasks.shift()({ timeRemaining: () => 50 })
    return [steps > 1, seen, palette.shadowRoot.querySelectorAll('[popover], [role=option]').length]
  })
  expect([result, await focused()]).toEqual([[true, [], 0], 'Note'])
})
