// The elements in other windows, in right-to-left pages, among awkward names and after hydration.
import { expect, test } from 'vitest'
import { driverOf, openPopup, violationsOf } from '../elements/browser'
import { useChromium } from './support/browser'

const open = useChromium()
const openElements = async () => driverOf(await open('/test/browser/pages/elements.html'))

const borderOf = (page, selector) =>
  page.$eval(selector, (element) => getComputedStyle(element).borderTopStyle)

test('every element works after a move to a pop-up, and after the move back', async () => {
  const { page, log } = await openElements()
  const popup = await openPopup(page)
  await page.evaluate(() => window.other.body.append(document.querySelector('main')))
  expect(await borderOf(popup.page, 'keychart-keys kbd')).toBe('solid')
  await popup.page.click('#open')
  await popup.press('F6')
  expect(await popup.focused()).toBe('Open: F6')
  await popup.page.getByRole('button', { name: 'Add a shortcut for Print' }).click()
  await popup.press('F7', 'Enter', 'g')
  expect(await borderOf(popup.page, 'keychart-hints [part=panel]')).toBe('solid')
  await popup.press('i', 'F7', '?')
  expect(await popup.page.isVisible('keychart-help dialog')).toBe(true)
  await popup.press('Escape', 'Control+k', 's', 'a', 'Enter')
  expect(await log()).toEqual(['input F6', 'change F6', 'inbox', 'print', 'save'])
  expect(await popup.focused()).toBe('Change F7 for Print')
  await page.evaluate(() => document.body.append(window.other.querySelector('main')))
  await popup.page.close()
  expect(await borderOf(page, 'keychart-settings kbd')).toBe('solid')
})

test('elements that first appear in a pop-up, or that its document creates, are drawn', async () => {
  const { page } = await openElements()
  const popup = await openPopup(page)
  await page.evaluate(() => {
    const { other, keymap, upgradeElements } = window
    other.body.append(Object.assign(document.createElement('keychart-settings'), { keymap }))
    upgradeElements(other)
    other.body.append(
      Object.assign(other.createElement('keychart-keys'), { keymap, command: 'save' }),
    )
  })
  expect(await borderOf(popup.page, 'keychart-settings kbd')).toBe('solid')
  expect(await borderOf(popup.page, 'keychart-keys kbd')).toBe('solid')
})

test('the devtools panel keeps its look in a pop-up, and follows its keys', async () => {
  const { page } = await openElements()
  const popup = await openPopup(page)
  await page.evaluate(() => {
    const { other, keymap, mountDevtools } = window
    const container = other.body.appendChild(other.createElement('div'))
    mountDevtools(keymap, { container })
    other.body.append(mountDevtools(keymap).element)
  })
  await popup.press('Control+s')
  const displays = await popup.page.$$eval('keychart-devtools .panel', (panels) =>
    panels.map((panel) => getComputedStyle(panel).display),
  )
  expect(displays).toEqual(['flex', 'flex'])
  expect(await popup.page.locator('keychart-devtools .key.fired').count()).toBe(2)
})

test('in a Hebrew sentence a shortcut reads from left to right, as on its key caps', async () => {
  const { page, press } = await openElements()
  await page.evaluate(() => {
    document.dir = 'rtl'
    window.bind('Mod+Alt+/', 'comment', { description: 'Comment!' })
    for (const element of document.querySelectorAll('#open, keychart-settings')) {
      element.messages = { conflict: '{keys} משמש גם את {names}.' }
      element.names = { Control: 'בקרה', Alt: 'חלופי' }
    }
  })
  /** The left edge of each of these pieces of the element's text. */
  const edges = (selector, pieces) =>
    page.$eval(
      selector,
      (element, pieces) => {
        const node = [...element.childNodes].find((child) => child.nodeType === 3 && child.length)
        return pieces.map((piece) => {
          const range = new Range()
          range.setStart(node, node.data.indexOf(piece))
          range.setEnd(node, node.data.indexOf(piece) + 1)
          return range.getBoundingClientRect().left
        })
      },
      pieces,
    )
  async function expectOrder(selector) {
    const found = await edges(selector, ['Comment', '!', 'משמש', 'בקרה', 'חלופי', '/'])
    expect(found).toEqual(found.toSorted((a, b) => a - b))
  }
  await page.$eval('#open', ({ style }) => (style.width = '40em'))
  await page.click('#open')
  await press('Control+Alt+/')
  await expectOrder('#open [part=warning]')
  await page.getByRole('button', { name: 'Add a shortcut for Print' }).click()
  await press('Control+Alt+/', 'Enter')
  await expectOrder('[role=alertdialog] p')
})

test("a page's names do not get in the elements' way", async () => {
  const { page, press, focused, log } = await openElements()
  await page.evaluate(() => {
    const form = document.forms[0]
    const inForm = 'matches closest contains focus parentNode nodeType setAttribute shadowRoot'
    const inDocument = 'activeElement defaultView documentElement addEventListener body'
    window.bind('F8', 'inner', { target: form.firstElementChild })
    window.bind('F8', 'outer', { target: form })
    form.append(...document.querySelectorAll('keychart-help, keychart-palette'))
    for (const name of inForm.split(' '))
      form.append(Object.assign(document.createElement('input'), { name, type: 'hidden' }))
    window.clobber = () =>
      form.after(...inDocument.split(' ').map((name) => Object.assign(new Image(), { name })))
  })
  await page.focus('[aria-label=Note]')
  await page.evaluate(() => window.clobber())
  await press('Control+k', 'o', 'u', 't', 'Enter', 'Control+k', 'k', 'e', 'y', 'Enter', 'Escape')
  await page.evaluate(() => document.querySelectorAll('img').forEach((image) => image.remove()))
  expect([await log(), await focused()]).toEqual([['outer'], 'Note'])
})

test.each([
  ['define', 'react'],
  ['react', 'define'],
  ['define', 'vue'],
  ['vue', 'define'],
])('server-rendered elements come alive after %s, then %s', async (...order) => {
  const { page, press } = driverOf(await open('/test/browser/pages/hydration.html'))
  for (const step of order) await page.evaluate((name) => window.steps[name](), step)
  await page.waitForSelector('[data-command=save]')
  await press('?')
  expect(await page.innerText('keychart-help h2')).toBe('Tastenkürzel')
  await press('Control+k')
  expect(await page.isVisible('[role=option] >> text=Save the draft')).toBe(true)
})

test('the palette and the hints of a modifier pass axe', async () => {
  const { page, press } = await openElements()
  await press('Control+k', 'Enter', 'Control+k')
  expect(await violationsOf(page)).toEqual([])
  await press('i')
  expect(await violationsOf(page)).toEqual([])
  await press('z')
  expect(await violationsOf(page)).toEqual([])
  await press('Escape')
  await page.$eval('keychart-hints', (hints) => (hints.modifiers = true))
  await page.keyboard.down('Control')
  await page.evaluate(() => window.clock.advance(600))
  await page.waitForSelector('[part=panel]')
  expect(await violationsOf(page)).toEqual([])
})

test('the palette restores the selection in editable text, and keeps a held Enter', async () => {
  const { page, press, log } = await openElements()
  await page.evaluate(() => {
    const editor = Object.assign(document.createElement('p'), {
      contentEditable: true,
      id: 'editor',
    })
    document.body.append(editor)
    window.keymap.bind([], () => window.log.push(String(getSelection())), { id: 'bold' })
  })
  await page.fill('#editor', 'draft')
  await press('Shift+ArrowLeft', 'Shift+ArrowLeft', 'Control+k', 'b', 'o', 'l')
  await page.keyboard.down('Enter')
  await page.keyboard.down('Enter')
  await page.keyboard.up('Enter')
  expect([await log(), await page.innerHTML('#editor')]).toEqual([['ft'], 'draft'])
})
