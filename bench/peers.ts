// keychart beside its peers, in Chromium. Name parts to run only those: `npm run bench peers speed`.
import { cpus } from 'node:os'
import { launchChromium } from '../test/support/chromium'
import { measureChurn, measureHeap } from './peers/measure-scale'
import { measureParts, measureSize } from './peers/measure-size'
import { measureGrowth, measureSpeed, type Table } from './peers/measure-speed'
import { scoreLayouts } from './peers/score-layouts'

function show(title: string, table: object, columns?: string[]): void {
  console.log(`\n${title}`)
  console.table(table, columns)
}

async function showSpeed(table: Table): Promise<void> {
  const at = (measure: string): string[] => [50, 1000, 5000].map((size) => `${measure} ${size}`)
  for (const press of ['unbound', 'matching', 'sequence'])
    show('Press and release, in µs, by the number of bindings', table, at(press))
  show('Binding, in ms', table, [...at('bind'), 'first bind 5000'])
  show('What binding put off, in ms', table, ['first press 5000', 'first sequence 5000'])

  const { keychart, 'bare listener': bare, ...peers } = table
  const against = (other: Table[string] | undefined, column: string): number =>
    keychart![column]! / other![column]!

  const targets: [string, number, number][] = [
    ['unbound / bare listener', against(bare, 'unbound 1000'), 1.6],
    ['matching / TanStack', against(peers['@tanstack/hotkeys'], 'matching 1000'), 0.1],
    ['matching / tinykeys', against(peers.tinykeys, 'matching 1000'), 1],
    ['matching, 5,000 / 50', await measureGrowth(browser, 'matching'), 1.5],
    ['sequence, 5,000 / 50', await measureGrowth(browser, 'sequence'), 1.5],
    [
      'binding 5,000 / fastest peer',
      Math.max(...Object.values(peers).map((peer) => against(peer, 'bind 5000'))),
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
