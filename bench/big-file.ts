// How long a large keybindings file blocks a page: `node bench/run.mjs big-file`.
import type { Browser } from 'playwright-core'
import { launchChromium } from '../test/support/chromium'
import { openPage } from './peers/open-page'
import { median } from './shared/median'

const PAGES = 3
const SOURCE = `
  import { createKeymap } from 'keychart'
  import { createSettings, parseKeybindings } from 'keychart/settings'
  const settings = createSettings(createKeymap(), { storage: null })
  window.timeReader = (reader, text) => {
    const bytes = new TextEncoder().encode(text)
    const start = performance.now()
    reader === 'parse' ? parseKeybindings(bytes) : settings.import(bytes)
    return performance.now() - start
  }`
declare function timeReader(reader: string, text: string): number

const letter = (n: number): string => String.fromCharCode(97 + (Math.floor(n) % 26))
const known = (n: number): string => `ctrl+${letter(n)} alt+${letter(n / 26)}`
const unknown = (n: number): string => `ctrl+nope${n}`

function entriesOf(bytes: number, keyOf: (n: number) => string): string[] {
  const entries: string[] = []
  for (let n = 0, size = 2; ; n++) {
    const when = `editorFocus && mode == m${n % 100}`
    const entry = JSON.stringify({ key: keyOf(n), command: `command.${n}`, when })
    if ((size += entry.length + 2) > bytes) return entries
    entries.push(entry)
  }
}

async function time(browser: Browser, reader: string, text: string): Promise<number> {
  const samples: number[] = []
  for (let i = 0; i < PAGES; i++) {
    const page = await openPage(browser, SOURCE)
    samples.push(await page.evaluate((args) => timeReader(...args), [reader, text] as const))
    await page.close()
  }
  return median(samples)
}

const files = {
  '100 kB': entriesOf(1e5, known),
  '10 MB': entriesOf(1e7, known),
  '10 MB of unknown keys': entriesOf(1e7, unknown),
}
const browser = await launchChromium()
try {
  const rows = []
  for (const [file, entries] of Object.entries(files)) {
    const text = `[${entries.join(',\n')}]`
    const [parse, load] = [await time(browser, 'parse', text), await time(browser, 'import', text)]
    rows.push({ file, entries: entries.length, 'ms to parse': parse, 'ms to import': load })
  }
  console.table(rows)
} finally {
  await browser.close()
}
