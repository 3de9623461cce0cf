// keychart beside its peers, in Chromium. Name parts to run only those: `npm run bench peers speed`.
import { cpus } from 'node:os'
import { launchChromium } from '../test/support/chromium'
import { measureChurn, measureHeap } from './peers/measure-scale'
import { measureParts, measureSize } from './peers/measure-size'
import {
  measureFirstPress,
  measureGrowth,
  measureSpeed,
  mediansOf,
  ratioTo,
  type Samples,
} from './peers/measure-speed'
import { scoreLayouts } from './peers/score-layouts'

function show(title: string, table: object, columns?: string[]): void {
  console.log(`\n${title}`)
  console.table(table, columns)
}

async function showSpeed(samples: Samples): Promise<void> {
  const table = mediansOf(samples)
  const at = (measure: string): string[] => [50, 1000, 5000].map((size) => `${measure} ${size}`)
  for (const press of ['unbound', 'matching', 'sequence'])
    show('Press and release, in µs, by the number of bindings', table, at(press))
  show('Binding, in ms', table, [...at('bind'), 'first bind 5000'])
  show('What binding put off, in ms', table, ['first press 5000', 'first sequence 5000'])

  const idle = await measureFirstPress(browser)
  show('The first press in a page that has been idle, in ms', mediansOf(idle))

  const peers = Object.keys(samples).filter((name) => !/^(keychart|bare listener)$/.test(name))
  const targets: [string, number, number][] = [
    ['unbound / bare listener', ratioTo(samples, 'bare listener', 'unbound 1000'), 1.6],
    ['matching / TanStack', ratioTo(samples, '@tanstack/hotkeys', 'matching 1000'), 0.1],
    ['matching / tinykeys', ratioTo(samples, 'tinykeys', 'matching 1000'), 1],
    ['matching / @github/hotkey', ratioTo(samples, '@github/hotkey', 'matching 1000'), 2.5],
    ['first press when idle / @github/hotkey', ratioTo(idle, '@github/hotkey', 'first press'), 8],
    ['matching, 5,000 / 50', await measureGrowth(browser, 'matching'), 1.5],
    ['sequence, 5,000 / 50', await measureGrowth(browser, 'sequence'), 1.5],
    [
      'binding 5,000 / fastest peer',
      Math.max(...peers.map((peer) => ratioTo(samples, peer, 'bind 5000'))),
      1,
    ],
  ]
  const rows = targets.map(([name, ratio, target]) => [
    name,
    { ratio: +ratio.toPrecision(2), target, met: ratio <= target },
  ])
  show('Targets', Object.fromEntries(rows))
}

const browser = await launchChromium()
const parts = {
  speed: async () => showSpeed(await measureSpeed(browser)),
  churn: async () => show('keychart with many bindings', await measureChurn(browser)),
  heap: async () =>
    show('Heap in kB, by rounds of bind, press, unbind', await measureHeap(browser)),
  layouts: async () => show('Recorded presses that go wrong', await scoreLayouts(browser)),
  size: async () => {
    show('Minified and gzipped', await measureSize())
    show('createKeymap by folder, in kB minified', await measureParts())
  },
}
const chosen = process.argv.slice(2)
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`)
try {
  for (const [name, run] of Object.entries(parts))
    if (!chosen.length || chosen.includes(name)) await run()
} finally {
  await browser.close()
}
