// What frameworks do with components besides mounting them, with real keys and real windows.
import { afterEach, describe, expect, test } from 'vitest'
import { bundle } from '../frameworks/support/bundle'
import { useChromium } from './support/browser'

const open = useChromium()
const complaints = []
afterEach(() => expect(complaints.splice(0)).toEqual([]))

/** Mounts the component that `create(log)` in a file of the framework's app gives. */
async function mount(framework, file, create) {
  const script = await bundle(
    framework,
    `import { mount } from './client'
    import { ${create} } from './${file}'
    globalThis.IS_REACT_ACT_ENVIRONMENT = false
    window.fired = []
    mount(document.querySelector('main'), { root: ${create}((name) => void fired.push(name)) })`,
  )
  const page = await open('/test/browser/pages/blank.html')
  page.on('console', (message) => {
    const text = message.text()
    if (/warning|error/.test(message.type()) && !text.includes('Lit is in dev mode'))
      complaints.push(text)
  })
  await page.addScriptTag({ content: `(() => {${script}})()` })
  async function firedBy(...keys) {
    for (const key of keys) await page.keyboard.press(key)
    return page.evaluate(() => fired.splice(0))
  }
  const shows = (text) =>
    expect.poll(() => page.locator('output').innerText(), { interval: 10 }).toBe(text)
  return { page, firedBy, shows }
}

describe("inside Vue's KeepAlive", () => {
  const mountTabs = () => mount('vue', 'keep-alive', 'createTabs')

  test('only the tab that shows has shortcuts, also after it was evicted', async () => {
    const { page, firedBy, shows } = await mountTabs()
    for (const name of ['two', 'one', 'three', 'one', 'three', 'two']) {
      await page.click(`#${name}`)
      await shows(`${name} [] [] false`)
      expect(await firedBy('a', 'g', 'i')).toEqual([`a ${name}`, `inbox ${name}`])
      await page.click('input')
      expect(await firedBy('Enter')).toEqual([`send ${name}`])
    }
  })

  test('a held key is released with its tab, and does not press in the next', async () => {
    const { page, firedBy, shows } = await mountTabs()
    await page.keyboard.down('p')
    expect(await firedBy('2')).toEqual(['pan one', 'end pan one'])
    await shows('two [p] [] false')
    await page.keyboard.down('p')
    await page.keyboard.up('p')
    expect(await firedBy('1')).toEqual([])
    await shows('one [] [] false')
  })

  test('a sequence and a recording end with their tab, and both work on its return', async () => {
    const { page, firedBy, shows } = await mountTabs()
    await firedBy('g')
    await shows('one [] [g] false')
    await page.dispatchEvent('#two', 'click')
    await shows('two [] [] false')
    expect(await firedBy('i')).toEqual([])

    await page.click('#record')
    await shows('two [] [] true')
    await page.dispatchEvent('#one', 'click')
    expect(await firedBy('a', '2')).toEqual(['a one'])
    await shows('two [] [] false')
    await page.click('#record')
    expect(await firedBy('x')).toEqual(['recorded'])
  })

  test('a layer that was switched off is still off on its return', async () => {
    const { page, firedBy } = await mountTabs()
    await page.click('#off')
    expect(await firedBy('a', '2', 'a', '1', 'a')).toEqual(['a two'])
  })
})

describe('in a pop-up that a React portal fills', () => {
  async function popOut(create = 'createHeardPopOut') {
    const { page, firedBy } = await mount('react', 'pop-up', create)
    const [popup] = await Promise.all([page.waitForEvent('popup'), page.click('button')])
    return { popup, firedBy }
  }

  test('a target that the keymap does not hear is warned of', async () => {
    await popOut('createPopOut')
    await expect.poll(() => complaints.length).toBeGreaterThan(0)
    expect(complaints.splice(0)).toEqual([expect.stringContaining('keymap.listen')])
  })

  test('once the keymap listens there, targets fire, also those that come late', async () => {
    const { popup, firedBy } = await popOut()
    await popup.press('textarea', 'ControlOrMeta+Enter')
    await popup.press('textarea', 'F2')
    expect(await firedBy()).toEqual(['sent', 'renamed'])
    for (let count = 0; count < 2; count++) {
      await popup.click('button')
      await popup.press('input', 'ControlOrMeta+Enter')
      expect(await firedBy()).toEqual(['late'])
    }
  })

  test("an element's component draws", async () => {
    const { popup } = await popOut()
    await expect
      .poll(() => popup.locator('keychart-keys').getByText('F2').count())
      .toBeGreaterThan(0)
  })
})
