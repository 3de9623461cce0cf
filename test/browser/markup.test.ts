import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { buildScripts } from '../../scripts/build-scripts'
import { useChromium } from './support/browser'

const open = useChromium()
const folder = mkdtempSync(join(tmpdir(), 'keychart-scripts-'))
beforeAll(() => buildScripts(folder))
afterAll(() => rmSync(folder, { recursive: true }))

/** Loads a page whose only imports are the single files. */
async function load(html) {
  const page = await open('about:blank')
  await page.route('**/*', (route) => {
    const name = route.request().url().split('/').at(-1)
    return name.endsWith('.min.js')
      ? route.fulfill({ path: join(folder, name) })
      : route.fulfill({ contentType: 'text/html', body: html })
  })
  await page.goto('http://localhost/')
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  return { page, press, clicks: () => page.evaluate('clicks.splice(0)') }
}

// The script comes first, so the elements are found as the parser makes them.
const withScript = (body, file = 'keychart.min.js') => `<!doctype html>
  <script src="/${file}"></script>
  <script>
    const clicks = []
    addEventListener('click', (event) => clicks.push(event.composedPath()[0].id), true)
    const keymap = keychart.createKeymap()
    keychart.bindMarkup(keymap)
  </script>${body}`

test('the page that opens docs/html.md works as it stands', async () => {
  const [, html] = /```html\n(.*?)```/s.exec(readFileSync('docs/html.md', 'utf8'))
  const { page, press } = await load(html)
  await press('g', 'i')
  await expect.poll(() => page.url()).toMatch(/#inbox$/)
  await press('/', 'g', 'i')
  expect(await page.inputValue('[type=search]')).toBe('gi')
  await page.focus('textarea')
  await press('Control+Enter')
  expect(await page.textContent('button')).toBe('Sent')
  expect(await page.getAttribute('button', 'aria-keyshortcuts')).toBe('Control+Enter')
})

test('a modal dialog makes the rest of the page inert, and the dialogs below it', async () => {
  const { page, press, clicks } = await load(
    withScript(`<div inert>
        <dialog id="top"><button id="c" data-hotkey="j,Escape"></button></dialog>
      </div>
      <dialog id="low"><button id="b" data-hotkey="j,l"></button></dialog>
      <button id="a" data-hotkey="j,k"></button>`),
  )
  await page.evaluate('low.showModal()')
  await press('j', 'k')
  expect(await clicks()).toEqual(['b'])
  await page.evaluate('document.activeElement.blur()')
  await press('j', 'k')
  expect(await clicks()).toEqual(['b'])
  await page.$eval('#top', (dialog) => dialog.showModal())
  await press('j', 'k', 'l', 'Escape')
  expect(await clicks()).toEqual(['c', 'c'])
  expect(await page.isVisible('#top')).toBe(true)
  await page.$$eval('dialog', (dialogs) => dialogs.forEach((dialog) => dialog.close()))
  await press('j')
  expect(await clicks()).toEqual(['a'])
})

test('a modal dialog in a shadow root lets through only what is slotted into it', async () => {
  const { page, press, clicks } = await load(
    withScript(`<button id="a" data-hotkey="a"></button>
      <div id="host">
        <template shadowrootmode="open"><dialog><slot></slot></dialog></template>
        <button id="b" data-hotkey="b"></button>
      </div>`),
  )
  await page.evaluate('host.shadowRoot.firstChild.showModal()')
  await press('a', 'b')
  expect(await clicks()).toEqual(['b'])
})

test('the file with the elements lists the markup on a help screen', async () => {
  const { page } = await load(
    withScript(
      '<button data-hotkey="n" aria-label="New note"></button><keychart-help></keychart-help>',
      'keychart.elements.min.js',
    ),
  )
  await page.evaluate("document.querySelector('keychart-help').keymap = keymap")
  await page.keyboard.press('?')
  await expect.poll(() => page.getByText('New note').isVisible()).toBe(true)
})

test('Escape in markup still closes a popover, but not the dialog that holds its element', async () => {
  const { page, press, clicks } = await load(
    withScript(`<button id="page" hidden data-hotkey="Escape"></button><div id="tip" popover>Tip</div>
      <dialog id="ask"><button id="back">Back</button></dialog>`),
  )
  await page.evaluate('tip.showPopover()')
  await press('Escape')
  expect(await clicks()).toEqual(['page'])
  await expect.poll(() => page.evaluate("tip.matches(':popover-open')")).toBe(false)

  await page.evaluate("document.getElementById('back').dataset.hotkey = 'Escape'; ask.showModal()")
  await press('Escape', 'Escape')
  expect(await clicks()).toEqual(['back', 'back'])
  expect(await page.evaluate('ask.open')).toBe(true)
})
