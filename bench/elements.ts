// Times the settings screen and the help sheet in Chromium, with as many commands as VS Code has
// default keys. `node bench/run.mjs elements FILE` takes them from a keybindings.json instead.
import { readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { launchChromium } from '../test/support/chromium'
import { median } from './shared/median'

const PAGES = 5
const MODIFIERS = ['ctrl', 'alt', 'ctrl+shift', 'ctrl+alt', 'shift+alt', 'ctrl+k ctrl']

const generated = Array.from({ length: 1100 }, (_, index) => ({
  key: `${MODIFIERS[index % MODIFIERS.length]}+${String.fromCharCode(97 + (index % 25))}`,
  command: `area${index % 20}.action.number${index}`,
  when: `editorFocus && mode == 'mode${index % 11}'`,
}))
const file = process.argv[2] ? readFileSync(process.argv[2], 'utf8') : JSON.stringify(generated)

const { outputFiles } = await build({
  entryPoints: [new URL('../elements/time-screen.ts', import.meta.url).pathname],
  bundle: true,
  minify: true,
  write: false,
  globalName: 'bench',
})
const browser = await launchChromium()
try {
  const runs: Record<string, number>[] = []
  for (let count = 0; count < PAGES; count++) {
    const page = await browser.newPage()
    await page.addScriptTag({ content: outputFiles[0]!.text })
    runs.push(await page.evaluate(`bench.timeScreen(${JSON.stringify(file)})`))
    await page.close()
  }
  const msOf = (step: string): number => Math.round(median(runs.map((run) => run[step]!)))
  console.table(Object.keys(runs[0]!).map((step) => ({ step, ms: msOf(step) })))
} finally {
  await browser.close()
}
