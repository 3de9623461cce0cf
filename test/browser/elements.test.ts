import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { driverOf, violationsOf } from '../elements/browser'
import { useChromium } from './support/browser'

const open = useChromium()
const openElements = async () => driverOf(await open('/test/browser/pages/elements.html'))
const formOf = (page) => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])))
const importText = (page, text) =>
  page.setInputFiles('[type=file]', { name: 'a.json', mimeType: '', buffer: Buffer.from(text) })

test('the recorder is worked by keyboard, and fires no shortcut meanwhile', async () => {
  const { page, press, focused, log } = await openElements()
  await press('Tab')
  expect(await focused()).toBe('Open: F2')
  await press('Enter')
  await page.keyboard.down('Control')
  expect(await page.locator('#open .capture kbd').allTextContents()).toEqual(['Ctrl'])
  await press('s')
  await page.keyboard.up('Control')
  expect(await focused()).toBe('Open: Control S')
  expect(await log()).toEqual(['input Mod+s', 'change Mod+s'])
  expect(await page.innerText('#open [part=warning]')).toBe('Ctrl+S is also used by Save.')

  await press('Space', 'Escape')
  expect(await focused()).toBe('Open: Control S')
  // Keys that press a button can be recorded, and do not start another recording.
  await press('Enter', 'Space')
  expect(await focused()).toBe('Open: Space')
  await press('Space', 'Enter')
  expect(await focused()).toBe('Open: Enter')
  await press('Enter', 'Backspace')
  expect(await focused()).toBe('Open: Record a shortcut')
  await press('Enter', 'Tab')
  expect(await focused()).toBe('Alone: Record a shortcut')

  // This one has no keymap, and still keeps the keys from the page's.
  await log()
  await press('Enter', 'g', 'i')
  expect(await log()).toEqual(['input g i', 'change g i'])
  await press('Control+p')
  expect(await log()).toEqual(['print'])
})

test('the recorder takes part in its form as an input does', async () => {
  const { page, press, focused } = await openElements()
  const isValid = () => page.evaluate(() => document.forms[0].reportValidity())
  expect([await formOf(page), await isValid()]).toEqual([{ open: 'F2', alone: '' }, true])
  await page.click('label[for=open]')
  await press('Alt+x')
  expect((await formOf(page)).open).toBe('Alt+x')
  await page.getByRole('button', { name: 'Clear: Open' }).click()
  await page.focus('form input')
  expect([await isValid(), await focused()]).toEqual([false, 'Open: Record a shortcut'])
  await page.evaluate(() => (document.getElementById('open').value = 'Ctrl+'))
  expect(await isValid()).toBe(false)
  await page.evaluate(() => document.forms[0].reset())
  expect([(await formOf(page)).open, await isValid()]).toEqual(['F2', true])
  await page.evaluate(() => (document.querySelector('fieldset').disabled = true))
  expect([await formOf(page), await page.isDisabled('#open .field')]).toEqual([{}, true])
})

test('the settings are worked by keyboard, and the focus is never lost', async () => {
  const { page, press, focused, log } = await openElements()
  await page.focus('form input')
  const walk = async (keys, name) => {
    await press(...keys)
    expect(await focused()).toBe(name)
  }
  await walk(['Tab'], 'Search shortcuts')
  await walk(['p', 'r', 'ArrowDown'], 'Change Control P for Print')
  await walk(['Enter'], 'Press the keys for Print')
  await walk(['Control+s', 'Enter'], 'Replace')
  await walk(['Escape'], 'Change Control P for Print')
  await walk(['Space', 'Control+s', 'Enter', 'Enter'], 'Change Control S for Print')
  await walk(['Control+s', 'Control+p', 'Delete'], 'Add a shortcut for Print')
  expect(await log()).toEqual(['print'])
  await walk(['Enter', 'Tab'], 'Reset Print')
  await walk(['Enter'], 'Change Control P for Print')
  await walk(['ArrowUp', 'Escape', 'Tab', 'Enter'], 'Press the keys to search for')
  await walk(['Alt+1', 'Enter', 'Tab'], 'Stop searching for Alt 1')
  expect(await page.locator('[data-command]').count()).toBe(1)
  await walk(['Enter', ...Array(6).fill('Tab')], 'Reset all')
  await walk(['Enter'], 'Cancel')
  await walk(['Shift+Tab', 'Enter', 'Control+s'], 'Reset all')
  expect(await log()).toEqual(['save'])
})

test('in a dialog, Escape closes it only when it has nothing else to cancel', async () => {
  const { page, press, focused } = await openElements()
  await page.evaluate(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'))
    dialog.append(document.querySelector('keychart-settings'))
    dialog.showModal()
  })
  await press('p', 'ArrowDown', 'Enter', 'Escape', 'Enter', 'Control+s', 'Enter', 'Escape')
  await press('ArrowUp', 'Escape')
  expect(await focused()).toBe('Search shortcuts')
  await press('Escape')
  expect(await page.isVisible('keychart-settings')).toBe(false)
})

test('files are imported with their problems, and exported', async () => {
  const { page, press, log } = await openElements()
  await importText(page, '[{"key":"f4","command":"save"},\n{"key":"nope+","command":"print"}]')
  await page.getByText('Entries imported: 1. Problems: 1.').waitFor()
  expect(await page.innerText('[part=notice] li')).toMatch(/^Line 2, column 8: /)
  await press('F4')
  expect(await log()).toEqual(['save'])
  await importText(page, '['.repeat(200))
  await page.getByText(/Nothing was imported.*nested deeper/).waitFor()
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('text=Export')])
  expect(download.suggestedFilename()).toBe('keybindings.json')
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual([
    { key: 'f4', command: 'save' },
  ])
})

test('on a phone a clause gets a line of its own, and a question shows all its answers', async () => {
  const { page, press } = await openElements()
  await page.setViewportSize({ width: 320, height: 480 })
  await importText(page, '[{"key":"ctrl+k ctrl+alt+s","command":"inbox","when":"editorTextFocus"}]')
  expect((await page.locator('[part=when]').boundingBox()).height).toBeLessThan(20)
  await page.focus('[data-command=print] button')
  await page.$eval('[data-command=print]', (row) => row.scrollIntoView(false))
  await press('Enter', 'Control+s', 'Enter')
  const { y, height } = await page.getByRole('alertdialog').boundingBox()
  expect(y + height).toBeLessThanOrEqual(480)
})

test('blocked keys are left out while the user searches by keys', async () => {
  const { page } = await openElements()
  await importText(page, '[{"key":"ctrl+q","command":""}]')
  await page.getByText('Blocked keys').waitFor()
  await page.click('text=Search by keys')
  expect(await page.getByText('Blocked keys').count()).toBe(0)
})

test('descriptions and imported text stay text', async () => {
  const { page, press } = await openElements()
  const markup = '<img src=data: onerror=log.push(1)>"]{name}$&'
  await page.evaluate((text) => {
    window.bind('g x', text, { description: text, group: text })
    document.querySelector('keychart-keys').keys = text
  }, markup)
  const entries = [
    { key: 'f4', command: `${markup}!`, when: `a == '${markup}'` },
    { key: markup, command: 'save' },
  ]
  await importText(page, JSON.stringify(entries))
  await page.waitForSelector('[part=when]')
  await page.getByRole('button', { name: `Add a shortcut for ${markup}`, exact: true }).click()
  await press('F6', 'Enter')
  await page.fill('[type=search]', 'img')
  await page.click('#open')
  await press('F6')
  const expectText = async (selector) => {
    expect(await page.locator(selector).filter({ hasText: markup }).count()).toBeGreaterThan(0)
    expect(await page.locator('img').count()).toBe(0)
  }
  for (const part of ['description', 'id', 'heading', 'when', 'keys', 'warning', 'notice'])
    await expectText(`[part=${part}]`)
  await press('g')
  await expectText('keychart-hints li')
  await press('Escape', '?')
  await expectText('keychart-help dt')
})

test('a recording moves nothing, so a click below the field hits its mark', async () => {
  const { page } = await openElements()
  const below = () => page.locator('keychart-settings').boundingBox()
  const before = await below()
  await page.click('#open')
  await page.waitForSelector('#open [part=hint]')
  expect(await below()).toEqual(before)
})

test('keys still come up after a recording', async () => {
  const { page, press, focused } = await openElements()
  await press('Tab', 'Enter', 'Control+y')
  expect(await focused()).toBe('Open: Control Y')
  await press('F7')
  expect(await page.evaluate(() => document.querySelector('#open').keymap.heldKeys())).toEqual([])
})

test('hints that are moved during a sequence show again', async () => {
  const { page, press } = await openElements()
  const hints = page.locator('keychart-hints')
  await hints.evaluate(({ keymap }) => void keymap.bind('F7 a', () => {}, { timeout: Infinity }))
  await press('F7')
  await hints.locator('[part=panel]').waitFor()
  await hints.evaluate((element) => (document.body.append(element), element.updateComplete))
  expect(await hints.locator('[part=panel]').isVisible()).toBe(true)
})

test('axe-core finds nothing in any state', async () => {
  const { page, press } = await openElements()
  const entries = [
    { key: 'ctrl+w', command: 'save', when: 'a' },
    { key: 'f9', command: '' },
    { key: 'f8', command: 'gone' },
    { key: 'nope+', command: 'save' },
  ]
  await page.evaluate(() => localStorage.setItem('keychart', 'damaged'))
  await importText(page, JSON.stringify(entries))
  await page.getByRole('switch', { name: 'Enable Inbox' }).click()
  await page.click('#open')
  await press('Control+s')
  await page.getByRole('button', { name: 'Add a shortcut for Print' }).click()
  expect(await violationsOf(page)).toEqual([])
  await press('Control+s', 'Enter')
  await page.click('#alone')
  expect(await violationsOf(page)).toEqual([])
  await page.getByRole('switch', { name: 'Enable Inbox' }).click()
  await page.fill('[type=search]', 'i')
  await page.click('[data-control=reset-all]')
  await press('g')
  await page.waitForSelector('[part=panel]')
  expect(await violationsOf(page)).toEqual([])
})

test('properties and parts theme the elements, and they follow the colour scheme', async () => {
  const { page } = await openElements()
  const style = (name) =>
    page.$eval('keychart-keys kbd', (key, name) => getComputedStyle(key)[name], name)
  const light = await style('backgroundColor')
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await style('backgroundColor')).not.toBe(light)
  await page.addStyleTag({
    content: ':root { --keychart-key-background: #010203 } ::part(key) { font-size: 40px }',
  })
  expect([await style('backgroundColor'), await style('fontSize')]).toEqual([
    'rgb(1, 2, 3)',
    '40px',
  ])
})
