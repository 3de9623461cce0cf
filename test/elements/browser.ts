import axe from 'axe-core'

/** The axe-core violations of a page as it stands, in light and in dark. */
export async function violationsOf(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  const found = []
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    // Only the colours differ the second time.
    const options = colorScheme === 'dark' ? { runOnly: ['color-contrast'] } : {}
    const { violations } = await page.evaluate(
      (options) => window.axe.run({ ...options, resultTypes: ['violations'] }),
      options,
    )
    for (const { id, nodes } of violations)
      found.push(...nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`))
  }
  return found
}

/** Real key presses, and what they lead to. */
export const driverOf = (page) => ({
  page,
  async press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
  },
  /** The name of the control that has the focus. */
  focused: () =>
    page.evaluate(() => {
      let element = document.activeElement
      while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
      return element.ariaLabel ?? (element.querySelector('.unseen') ?? element).textContent.trim()
    }),
  /** What the test page has logged since the last call. */
  log: () => page.evaluate(() => window.log.splice(0)),
})

/** Opens a pop-up that the page's `keymap` listens to. Its document becomes the page's `other`. */
export async function openPopup(page) {
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => {
      window.other = window.open('', '', 'popup').document
      window.keymap.listen(window.other)
    }),
  ])
  return driverOf(popup)
}
