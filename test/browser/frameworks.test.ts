// The apps of test/frameworks, with what jsdom cannot give: a browser's own HTML parser, shadow
// roots, focus and key events.
import { expect, test } from 'vitest'
import { bundle } from '../frameworks/support/bundle'
import { createScene } from '../frameworks/support/create-scene'
import { openServer } from '../frameworks/support/open-page'
import { useChromium } from './support/browser'

const open = useChromium()

const START = `
  import { mount } from './client'
  import { createScene } from '../../support/create-scene'

  const scene = createScene((name) => fired.push(name))
  const container = document.querySelector('main')
  const served = container.querySelector('*')
  window.ready = Promise.resolve(mount(container, { nodes: scene.page, hydrate: true })).then(
    ({ update, unmount }) => Object.assign(window, { scene, update, unmount, served }),
  )
`

test.each(['preact', 'solid', 'lit', 'ember'])(
  '%s hydrates, and takes real keys',
  async (framework) => {
    const [server, script] = await Promise.all([openServer(framework), bundle(framework, START)])
    const page = await open('/test/browser/pages/blank.html')
    const complaints = []
    page.on('console', (message) => {
      const text = message.text()
      if (/warning|error/.test(message.type()) && !text.includes('Lit is in dev mode'))
        complaints.push(text)
    })
    const { keyboard } = page
    const shows = (id, text) =>
      expect.poll(() => page.locator(id).innerText(), { interval: 10 }).toBe(text)
    async function firedBy(...keys) {
      for (const key of keys) await keyboard.press(key)
      return page.evaluate(() => fired.splice(0))
    }

    await page.evaluate(
      (html) => {
        Object.defineProperty(navigator, 'platform', { value: 'MacIntel' })
        Object.defineProperty(navigator, 'userAgentData', { value: undefined })
        document.querySelector('main').setHTMLUnsafe(html)
        window.fired = []
      },
      await server.render(createScene(() => {}).page),
    )
    await shows('#label', 'Ctrl+S')
    await page.addScriptTag({ content: `(() => {${script}})()` })
    await page.evaluate(async () => void (await ready))
    await shows('#label', '⌘S')
    await shows('#live', '2')
    expect(await page.evaluate(() => served.isConnected)).toBe(true)
    expect(await firedBy('Meta+s', 'y')).toEqual(['save'])

    await keyboard.down('p')
    await shows('#held', '[p]')
    await page.evaluate(() => void update([...scene.page, scene.dialog]))
    await shows('#live', '3')
    expect(await firedBy()).toEqual(['pan', 'end pan'])
    await keyboard.up('p')
    await shows('#held', '[]')
    expect(await firedBy('Meta+s', 'Enter', 'y')).toEqual(['yes'])
    await page.click('#reply')
    expect(await firedBy('y', 'Enter', 'Escape')).toEqual(['send', 'close'])
    expect(await page.inputValue('#reply')).toBe('y')
    await page.evaluate(() => void update(scene.page))
    await shows('#live', '2')

    await page.locator('#recorder').press('Enter')
    await shows('#recorder', 'true:')
    await keyboard.down('Meta')
    await keyboard.down('s')
    await shows('#recorder', 'true:Mod+s')
    await keyboard.up('s')
    await keyboard.up('Meta')
    expect(await firedBy('Meta+s')).toEqual(['Mod+s', 'save'])

    await page.evaluate(() => void unmount())
    expect(await firedBy('Meta+s', 'p')).toEqual([])
    expect([...server.complaints, ...complaints]).toEqual([])
  },
)
