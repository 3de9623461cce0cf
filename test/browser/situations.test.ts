import { expect, test } from 'vitest'
import { readCases } from '../support/fixtures'
import { useChromium } from './support/browser'

const open = useChromium()

test.each(['behaviour.jsonl', 'recorded.jsonl'])('every situation of %s', async (file) => {
  const page = await open('test/browser/pages/engine.html')
  const situations = readCases(file)
  const results = await page.evaluate((all) => all.map(playSituation), situations)
  expect(results).toHaveLength(situations.length)
  for (const [i, { actual, expected }] of results.entries())
    expect.soft(actual, `${situations[i].rule} ${situations[i].name}`).toEqual(expected)
})

/** A page with this body, and a keymap whose bindings log their keys. */
async function openWith(html, keys) {
  const page = await open('test/browser/pages/engine.html')
  await page.evaluate(
    ([html, keys]) => {
      document.body.setHTMLUnsafe(html)
      Object.assign(window, { log: [], keymap: keychart.createKeymap() })
      for (const key of keys) keymap.bind(key, () => log.push(key))
    },
    [html, keys],
  )
  return { page, fired: () => page.evaluate(() => log.splice(0)) }
}

test('a real Escape fires its binding and closes a dialog, unless told to prevent', async () => {
  const { page, fired } = await openWith('<dialog><button>OK</button></dialog>', ['Escape'])
  const staysOpen = async () => {
    await page.evaluate(() => document.querySelector('dialog').showModal())
    await page.keyboard.press('Escape')
    return page.evaluate(() => document.querySelector('dialog').open)
  }
  expect([await staysOpen(), await fired()]).toEqual([false, ['Escape']])
  await page.evaluate(() => keymap.bindings()[0].update({ preventDefault: true }))
  expect([await staysOpen(), await fired()]).toEqual([true, ['Escape']])
})

test('a field in an iframe keeps its typing, and its other keys reach the keymap', async () => {
  const { page, fired } = await openWith('<iframe srcdoc="<input>"></iframe>', ['s', 'Control+s'])
  const field = page.frameLocator('iframe').locator('input')
  await field.focus()
  await page.evaluate(() => void keymap.listen(frames[0].document))
  await field.press('s')
  await field.press('Control+s')
  expect([await field.inputValue(), await fired()]).toEqual(['s', ['Control+s']])
})

test('a key that is down when the focus moves into an iframe is released', async () => {
  const { page } = await openWith('<iframe srcdoc="<input>"></iframe>', [])
  await page.keyboard.down('w')
  expect(await page.evaluate(() => keymap.heldKeys())).toEqual(['w'])
  await page.frameLocator('iframe').locator('input').click()
  await expect.poll(() => page.evaluate(() => keymap.heldKeys())).toEqual([])
})
