// A server cannot write a keymap into HTML, so each framework must hand it over as it hydrates.
import { expect, test } from 'vitest'
import { bundle } from '../frameworks/support/bundle'
import { openServer } from '../frameworks/support/open-page'
import { useChromium } from './support/browser'

const open = useChromium()

test.each([
  ['react', 'Components', 'elements'],
  ['react', 'Tags', 'elements'],
  ['vue', 'default', 'Elements.vue'],
  ['svelte', 'default', 'Elements.svelte'],
])('the elements work once %s has hydrated them (%s)', async (framework, name, file) => {
  const root = `import { ${name} as root } from './${file}'`
  const start = `${root}
    import { mount } from './client'
    globalThis.IS_REACT_ACT_ENVIRONMENT = false
    window.served = document.querySelector('keychart-help')
    mount(document.querySelector('main'), { root, hydrate: true })`
  const [server, script] = await Promise.all([
    openServer(framework, `${root}; export { root }`),
    bundle(framework, start),
  ])
  const html = await server.render(undefined, server.root)

  const page = await open('/test/browser/pages/blank.html')
  const complaints = []
  page.on('console', (message) => {
    const text = message.text()
    if (/warning|error/.test(message.type()) && !text.includes('Lit is in dev mode'))
      complaints.push(text)
  })
  await page.evaluate((html) => (document.querySelector('main').innerHTML = html), html)
  await page.addScriptTag({ content: `(() => {${script}})()` })

  await page.locator('keychart-keys[command], .caps').getByText('S', { exact: true }).waitFor()
  for (const [keys, tag] of [
    ['?', 'keychart-help'],
    ['ControlOrMeta+k', 'keychart-palette'],
  ]) {
    const line = page.locator(tag).getByText('Save the draft')
    await page.keyboard.press(keys)
    await line.waitFor()
    await page.keyboard.press('Escape')
    await line.waitFor({ state: 'hidden' })
  }
  expect(await page.evaluate(() => served.isConnected)).toBe(true)
  expect([...server.complaints, ...complaints]).toEqual([])
})
