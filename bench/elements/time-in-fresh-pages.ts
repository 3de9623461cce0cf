import { build } from 'esbuild'
import { launchChromium } from '../../test/support/chromium'
import { median } from '../shared/median'

const PAGES = 5

/** Calls a function of a module in this folder in several fresh pages, and prints its median times. */
export async function timeInFreshPages(module: string, call: string): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [new URL(`../elements/${module}.ts`, import.meta.url).pathname],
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
      runs.push(await page.evaluate(`bench.${call}`))
      await page.close()
    }
    const msOf = (step: string): number => Math.round(median(runs.map((run) => run[step]!)))
    console.table(Object.keys(runs[0]!).map((step) => ({ step, ms: msOf(step) })))
  } finally {
    await browser.close()
  }
}
