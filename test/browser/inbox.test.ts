import { expect, test } from 'vitest'
import { useChromium } from './support/browser'

const open = useChromium()

async function openInbox() {
  const page = await open('/demo/index.html')
  await page.waitForSelector('#messages [aria-selected=true]')
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  const text = async (selector) => (await page.textContent(selector)).trim()
  return { page, press, text, selected: () => text('#messages [aria-selected=true] .from') }
}

test('keys and sequences move through the mail, and the line shows them', async () => {
  const { page, press, text, selected } = await openInbox()
  await press('j', 'j', 'k')
  expect(await selected()).toBe('Uptime Monitor')
  await press('Shift+G', 'ArrowUp')
  expect(await selected()).toBe('Translation Bot')
  await press('e', 'g')
  expect(await text('#pending')).toBe('G')
  await press('a')
  expect([await text('h1'), await selected(), await text('#pending')]).toEqual([
    'Archive',
    'Translation Bot',
    'none',
  ])
  await press('z', 'g', 'i')
  expect(await text('h1')).toBe('Inbox')
  expect(await page.locator('#messages [role=option]').count()).toBe(8)
})

test('holding Space peeks, until the key is up or the window loses focus', async () => {
  const { page, press, text } = await openInbox()
  await page.keyboard.down('Space')
  expect(await text('#held')).toBe('Space')
  await press('j')
  expect(await page.innerText('#peek')).toContain('The API is back up')
  await page.keyboard.up('Space')
  expect([await page.isVisible('#peek'), await text('#held')]).toEqual([false, 'none'])
  await page.keyboard.down('Space')
  expect(await page.isVisible('#peek')).toBe(true)
  await page.evaluate(() => dispatchEvent(new Event('blur')))
  expect([await page.isVisible('#peek'), await text('#held')]).toEqual([false, 'none'])
})

test('an open message hides the shortcuts of the page', async () => {
  const { page, press, text, selected } = await openInbox()
  await press('Enter', 'j', 'g', 'a', 's')
  expect(await page.isVisible('#reader .star')).toBe(true)
  expect([await text('h1'), await selected()]).toEqual(['Inbox', 'Build Bot'])
  await press('Escape', 'j')
  expect([await page.isVisible('#reader'), await selected()]).toEqual([false, 'Uptime Monitor'])
})

test('the search field keeps what is typed, and the palette runs commands', async () => {
  const { page, press, text, selected } = await openInbox()
  await press('/')
  await page.keyboard.type('german is')
  expect([await page.inputValue('#search'), await selected()]).toEqual([
    'german is',
    'Translation Bot',
  ])
  await press('Control+k')
  await page.keyboard.type('go star')
  await press('Enter', 'j')
  expect([await text('h1'), await selected()]).toEqual(['Starred', 'Error Tracker'])
  expect(await page.isVisible('keychart-palette dialog')).toBe(false)
})

test("the reader's statechart decides what its keys do, and what the palette offers", async () => {
  const { page, press, text } = await openInbox()
  await press('Enter', 'Control+k')
  const offered = () => page.locator('keychart-palette [part=description]').allTextContents()
  expect((await offered()).sort()).toEqual([
    'Archive or restore',
    'Keyboard shortcuts',
    'Star or unstar',
  ])
  await press('a', 'r', 'c', 'Enter')
  expect([await page.isVisible('#reader'), await text('#notice')]).toEqual([
    false,
    'Archived: Build 2041 passed on main',
  ])
  await press('Control+k', 'o', 'p', 'e', 'n')
  expect(await offered()).toContain('Open')
  await press('Escape', '/', 'z', 'z', 'z', 'Control+k', 'o', 'p', 'e', 'n')
  expect(await offered()).not.toContain('Open')
})
