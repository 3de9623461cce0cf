import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest'
import { launchChromium } from '../../support/chromium'

/**
 * Gives a test file one Chromium. Returns `open(path, contextOptions)`, which loads a page in a
 * fresh profile. An uncaught error in a page fails the test.
 */
export function useChromium() {
  let browser
  const errors = []
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()))
    expect(errors.splice(0)).toEqual([])
  })
  afterAll(() => browser?.close())
  return async (path, options = {}) => {
    const page = await (await browser.newContext(options)).newPage()
    page.on('pageerror', (error) => errors.push(error.message))
    await page.goto(new URL(path, inject('origin')).href)
    return page
  }
}
