import { describe, expect, test } from 'vitest'
import { driverOf } from '../elements/browser'
import { useChromium } from './support/browser'

const open = useChromium()

test('Escape on the sheet does not reach a modal that listens on the window, as Mantine does', async () => {
  const { page, press, log } = driverOf(await open('/test/browser/pages/elements.html'))
  await page.evaluate(() =>
    addEventListener('keydown', ({ key }) => key === 'Escape' && window.log.push('closed'), true),
  )
  await press('?', 'Escape', 'Control+k', 'Escape')
  expect(await log()).toEqual([])
  await press('Escape')
  expect(await log()).toEqual(['closed'])
})

describe.each(['radix', 'headless', 'native'])('over a %s modal', (library) => {
  async function openModal() {
    const driver = driverOf(await open(`/test/browser/pages/modals.html#${library}`))
    const { page } = driver
    await page.click('#new')
    await page.fill('#field', 'draft')
    await driver.press('ArrowLeft')
    const state = () =>
      page.evaluate(() => ({
        ours: !!document.querySelector('keychart-help[open], keychart-palette[open]'),
        caret: document.activeElement.id === 'field' ? document.activeElement.selectionStart : null,
        theirs: !!document.getElementById('field'),
      }))
    return { ...driver, state }
  }
  const BACK = { ours: false, theirs: true, caret: 4 }

  test('the help sheet and the palette work by keyboard, and Escape closes them first', async () => {
    const { page, press, focused, state, log } = await openModal()
    const hidden = await page.locator('[aria-hidden=true]').count()
    await press('F1')
    await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor()
    await press('Shift+Tab')
    expect(await focused()).toBe('Close')
    await press('Enter')
    expect(await state()).toEqual(BACK)
    for (const keys of ['F1', 'Control+k']) {
      await press(keys)
      // The second keydown is an auto-repeat.
      await page.keyboard.down('Escape')
      await page.keyboard.down('Escape')
      await page.keyboard.up('Escape')
      expect(await state()).toEqual(BACK)
    }
    await press('Control+k', 's', 'u', 'b', 'Enter')
    expect([await log(), await state()]).toEqual([['submit from field'], BACK])
    expect(await page.locator('[aria-hidden=true]').count()).toBe(hidden)
    await press('Escape')
    await expect.poll(async () => (await state()).theirs).toBe(false)
  })

  test('they work by mouse, and leave the modal open', async () => {
    const { page, press, state, log } = await openModal()
    await page.setViewportSize({ width: 600, height: 500 })
    await press('F1')
    await page.click('keychart-help dt')
    await page.mouse.wheel(0, 200)
    await expect.poll(() => page.$eval('.body', ({ scrollTop }) => scrollTop)).toBeGreaterThan(0)
    await page.getByRole('button', { name: 'More' }).click()
    await page.getByRole('button', { name: 'Close' }).click()
    expect([await log(), await state()]).toEqual([['more'], BACK])
    await press('Control+k')
    await page.mouse.click(300, 495)
    expect(await state()).toEqual(BACK)
    await press('Control+k')
    await page.getByRole('option', { name: /Submit/ }).click()
    expect([await log(), await state()]).toEqual([['submit from field'], BACK])
  })

  test("a held Escape ends a recording, and leaves the recorder's modal open", async () => {
    const { page, focused, state } = await openModal()
    await page.click('[part=field]')
    await page.keyboard.down('Escape')
    await page.keyboard.down('Escape')
    await page.keyboard.up('Escape')
    expect([await focused(), (await state()).theirs]).toEqual(['Keys: Record a shortcut', true])
  })

  test('the page is not left hidden when the modal closes first', async () => {
    const { page, press } = await openModal()
    await press('F1')
    await page.evaluate(() => window.setOpen(false))
    await page.locator('#field').waitFor({ state: 'detached' })
    await press('Escape')
    await page.getByRole('button', { name: 'New' }).click()
    expect(await page.isVisible('#field')).toBe(true)
  })
})
