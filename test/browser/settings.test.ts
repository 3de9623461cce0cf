import { expect, test } from 'vitest'
import { driverOf, violationsOf } from '../elements/browser'
import { useChromium } from './support/browser'

const open = useChromium()
const selected = (page) => page.innerText('#messages [aria-selected=true] .from')

test('a recorded shortcut works in an open tab, and after a reload', async () => {
  const { page, press } = driverOf(await open('/demo/settings.html'))
  const inbox = await page.context().newPage()
  await inbox.goto(new URL('index.html', page.url()).href)
  await page.getByRole('button', { name: 'Change J for Next message' }).click()
  await press('Alt+n', 'Enter')
  await inbox.locator('#tips').getByRole('img', { name: 'Alt N' }).waitFor()

  await page.reload()
  await page.getByRole('button', { name: 'Change Alt N for Next message' }).waitFor()
  expect(await violationsOf(page)).toEqual([])
  await press('g', 'i')
  await page.waitForSelector('#messages [aria-selected=true]')
  await press('j')
  expect(await selected(page)).toBe('Build Bot')
  await press('Alt+n')
  expect(await selected(page)).toBe('Uptime Monitor')
})

test('two tabs that save in the same moment both keep their change', async () => {
  const first = await open('/test/browser/pages/elements.html')
  const second = await first.context().newPage()
  await second.goto(first.url())
  // A synchronous request holds the second tab while the first saves, so its copy is stale.
  await second.route('**/hold', async (route) => {
    await first.$eval('[data-command=save] [role=switch]', (control) => control.click())
    await route.fulfill({ body: '' })
  })
  await second.$eval('[data-command=print] [role=switch]', (control) => {
    const request = new XMLHttpRequest()
    request.open('GET', '/hold', false)
    request.send()
    control.click()
  })
  for (const page of [first, second])
    await expect
      .poll(() => page.evaluate(() => JSON.parse(localStorage.keychart).disabled.sort()))
      .toEqual(['print', 'save'])
})

test('two tabs that go on saving at once lose nothing', async () => {
  const first = await open('/test/browser/pages/elements.html')
  const second = await first.context().newPage()
  await second.goto(first.url())
  const change = (page, prefix) =>
    page.evaluate((prefix) => {
      const settings = window.createSettings(window.createKeymap({ target: null }), { key: 'race' })
      window.run = async () => {
        for (let count = 0; count < 30; count++) {
          settings.setEnabled(prefix + count, false)
          await new Promise((resolve) => setTimeout(resolve))
        }
      }
    }, prefix)
  await Promise.all([change(first, 'a'), change(second, 'b')])
  await Promise.all([first.evaluate('run()'), second.evaluate('run()')])
  for (const page of [first, second])
    await expect
      .poll(() => page.evaluate(() => JSON.parse(localStorage.race).disabled.length))
      .toBe(60)
})

test('the help sheet opens on ?, holds the keys and gives the focus back', async () => {
  const { page, press } = driverOf(await open('/demo/index.html'))
  const sheet = page.getByRole('dialog', { name: 'Keyboard shortcuts' })
  await page.waitForSelector('#messages:focus')
  expect(await violationsOf(page)).toEqual([])
  await press('?', 'j')
  expect(await sheet.locator('h3').allTextContents()).toEqual([
    'Move',
    'Go to',
    'Message',
    'General',
  ])
  expect(await violationsOf(page)).toEqual([])
  await press('Escape', 'j')
  expect([await sheet.isVisible(), await selected(page)]).toEqual([false, 'Uptime Monitor'])
  expect(await page.isVisible('#messages:focus')).toBe(true)

  // Over an open message it lists that dialog's keys, and Escape closes the sheet alone.
  await press('Enter', '?')
  expect(await sheet.locator('dt').allTextContents()).toEqual([
    'Star or unstar',
    'Archive or restore',
    'Keyboard shortcuts',
    'Command palette',
  ])
  await press('Escape')
  expect([await sheet.isVisible(), await page.isVisible('#reader')]).toEqual([false, true])
})
