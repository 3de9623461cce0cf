import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { read, ROOT, tokensOf } from '../docs/pages'
import { driverOf } from '../elements/browser'
import { useChromium } from './support/browser'

const open = useChromium()
const example = tokensOf(read('docs/palette.md'), 'code').find(({ lang }) => lang === 'tsx').text
const app = `${example}
import { createRoot } from 'react-dom/client'
window.log = []
document.body.innerHTML = '<button id="left">Left</button><button id="right">Right</button><div></div>'
for (const target of document.querySelectorAll('button'))
  keymap.bind('w', () => log.push([target.id, document.activeElement.id]), { id: 'close', target })
keymap.bind('e', () => log.push('archive'), { id: 'archive' })
createRoot(document.querySelector('div')).render(<CommandMenu />)`

test("the manual's cmdk palette runs the focused pane's command, by key and by click", async () => {
  const stdin = { contents: app, loader: 'tsx', resolveDir: ROOT }
  const { outputFiles } = await build({ stdin, bundle: true, write: false, jsx: 'automatic' })
  const { page, press, log, focused } = driverOf(await open('/test/browser/pages/blank.html'))
  await page.addScriptTag({ content: outputFiles[0].text })
  await page.focus('#left')
  await press('Control+k')
  await page.getByRole('combobox').fill('clo')
  await expect.poll(() => page.getByRole('option').count()).toBe(1)
  await press('Enter')
  await expect.poll(log).toEqual([['left', 'left']])
  await press('Tab', 'Control+k')
  await page.getByRole('option', { name: /close/ }).click()
  await expect.poll(log).toEqual([['right', 'right']])
  await press('Control+k')
  await page.getByRole('combobox').press('Escape')
  await expect.poll(focused).toBe('Right')
})
