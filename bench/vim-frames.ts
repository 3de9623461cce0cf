// What a key costs in a text of 10,000 lines in Chromium, searches included:
// `node bench/run.mjs vim-frames`. It measures the processor time of the page's scripts, styles and
// layout from a real key press to the next frame, so other work on the machine hardly counts.
import { build } from 'esbuild'
import { launchChromium } from '../test/support/chromium'
import { splitKeys } from '../test/vim/split-keys'
import { median } from './shared/median'

const FRAME = 1000 / 60
const LINES = 10_000
const ROUNDS = 5
const COMMANDS =
  String.raw`j w gj <C-d> zz H <C-v>jj<Esc> /price<CR> n * /missing<CR> ?needle<CR> /\w\+ing\d<CR> /\cNEEDLE<CR> x dd :s/sum/net/<CR>`.split(
    ' ',
  )
/** The browser's own keys. Only their layout counts, since their editing is no script. */
const WITHOUT_VIM = { 'typing, without Vim': 'a', 'joining lines, without Vim': '<End><Del>' }
/** The least that a script can do for `x` and `dd` in a textarea. */
const BARE_EDITS = { 'x, by a bare listener': 'x', 'dd, by a bare listener': 'd' }

const { outputFiles } = await build({
  entryPoints: [new URL('../vim/page.ts', import.meta.url).pathname],
  bundle: true,
  write: false,
  globalName: 'bench',
})
const browser = await launchChromium()
const table: Record<string, Record<string, number>> = {}

async function measure(kind: string): Promise<void> {
  const page = await browser.newPage()
  await page.addScriptTag({ content: outputFiles[0]!.text })
  await page.evaluate(`void (window.vim = bench.mount('${kind}', ${LINES}))`)
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  async function spent(): Promise<number> {
    await page.evaluate(
      'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))',
    )
    const { metrics } = await session.send('Performance.getMetrics')
    const counted = metrics.filter(({ name }) =>
      /^(?:Script|RecalcStyle|Layout)Duration$/.test(name),
    )
    return counted.reduce((sum, { value }) => sum + value * 1000, 0)
  }
  async function slowestKey(keys: string): Promise<number> {
    let [before, slowest] = [await spent(), 0]
    for (const { key, control } of splitKeys(keys)) {
      await page.keyboard.press(control ? `Control+${key}` : key)
      const after = await spent()
      ;[before, slowest] = [after, Math.max(slowest, after - before)]
    }
    return slowest
  }
  async function time(name: string, keys: string, setUp: string): Promise<number> {
    const rounds: number[] = []
    for (let round = 0; round < ROUNDS; round++) {
      await page.evaluate(setUp)
      rounds.push(await slowestKey(keys))
    }
    return ((table[name] ??= {})[kind] = +median(rounds).toFixed(1))
  }
  for (const keys of COMMANDS) {
    const setUp = `vim.feed('u${LINES / 2}Gw${keys === 'n' ? '' : ':noh<CR>'}')`
    if ((await time(keys, keys, setUp)) > FRAME) process.exitCode = 1
  }
  await page.evaluate('vim.dispose()')
  for (const [name, keys] of Object.entries(WITHOUT_VIM)) await time(name, keys, '0')
  if (kind.endsWith('textarea')) {
    await page.evaluate('bench.editBarely()')
    for (const [name, keys] of Object.entries(BARE_EDITS)) await time(name, keys, '0')
  }
  await page.close()
}

try {
  for (const kind of process.argv.length > 2
    ? process.argv.slice(2)
    : ['textarea', 'wrapped textarea', 'CodeMirror'])
    await measure(kind)
} finally {
  await browser.close()
}
console.log(`The ms of each command's slowest key, as the median of ${ROUNDS} runs`)
console.table(table)
