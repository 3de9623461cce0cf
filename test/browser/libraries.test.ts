import { expect, test } from 'vitest'
import { useChromium } from './support/browser'
import { useBundledPage } from './support/bundled-page'

const open = useChromium()
const url = useBundledPage(`import './test/browser/pages/libraries.tsx'`)
const DIALOGS = ['radix-dialog', 'headless-dialog']
const MENUS = ['radix-menu', 'headless-menu', 'headless-listbox']

/** Loads a widget, and binds each of `keys` for the whole page. */
async function load(widget, keys, options = {}) {
  const page = await open(`${url()}#${widget}`)
  await page.waitForSelector('#open')
  await page.evaluate(
    ([keys, options]) => keys.forEach((key) => keymap.bind(key, () => log.push(key), options)),
    [keys, options],
  )
  return {
    page,
    async show(opener = '#open', popup = '[data-popup]') {
      await page.press(opener, 'Space')
      await page.waitForSelector(`${popup}:focus-within`, { state: 'attached' })
    },
    closed: () => page.waitForSelector('[data-popup]', { state: 'detached' }),
    /** Presses keys, and gives what was logged since the last look. */
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key)
      return page.evaluate('log.splice(0)')
    },
  }
}

test.each([...DIALOGS, ...MENUS])('W5 a bound Escape still closes the %s', async (widget) => {
  const { page, show, closed, press } = await load(widget, ['Escape'], { capture: true })
  await show()
  await press('Escape')
  await closed()
  await page.evaluate(`addEventListener('keydown', (event) => log.push(event.defaultPrevented))`)
  expect(await press('Escape')).toEqual(['Escape', true])
})

test.each(MENUS)('F3 the open %s keeps the keys that find and choose an item', async (widget) => {
  const { page, show, closed, press } = await load(widget, ['e', 'Enter', 'F2'], { capture: true })
  await show()
  expect(await press('e', 'F2')).toEqual(['F2'])
  await page.waitForSelector(':is([data-highlighted],[data-focus]):text-is("Export")')
  expect(await press('Enter')).toEqual(['chose Export'])
  await closed()
  expect(await press('e')).toEqual(['e'])
})

test.each(DIALOGS)('F6 inDialogs: false keeps shortcuts from behind the %s', async (widget) => {
  const { page, show, closed, press } = await load(widget, ['x', 'Escape'], { inDialogs: false })
  expect(await press('x')).toEqual(['x'])
  await show()
  expect(await press('x')).toEqual([])
  await page.evaluate('document.activeElement.blur()')
  expect(await press('x', 'Escape')).toEqual([])
  await closed()
  expect(await press('x')).toEqual(['x'])
})

test('F6 a menu that a dialog opens outside itself is part of the dialog', async () => {
  const { show, press } = await load('radix-dialog', ['F2'], { inDialogs: false })
  await show()
  await show('#more', '[role=menu]')
  expect(await press('F2')).toEqual([])
})
