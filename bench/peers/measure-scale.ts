import type { Browser } from 'playwright-core'
import { median } from '../shared/median'
import type { Table } from './measure-speed'
import { openPage } from './open-page'
import type * as Scale from './scale'

declare const scale: typeof Scale & { run: (rounds: number) => void }

const SOURCE = `import * as scale from './scale'; window.scale = { ...scale }`

export async function measureChurn(browser: Browser): Promise<Table> {
  const tab = await openPage(browser, SOURCE)
  const table: Table = {}
  for (const size of [5000, 50_000]) {
    const runs: Record<string, number>[] = []
    for (let i = 0; i < 7; i++) runs.push(await tab.evaluate((count) => scale.churn(count), size))
    for (const measure of Object.keys(runs[0]!))
      (table[measure] ??= {})[`at ${size}`] = median(runs.map((run) => run[measure]!))
  }
  await tab.close()
  return table
}

/** The kB in use after a collection, by the number of rounds so far. */
export async function measureHeap(browser: Browser): Promise<Record<string, number>> {
  const tab = await openPage(browser, SOURCE)
  const session = await tab.context().newCDPSession(tab)
  const heap: Record<string, number> = {}
  await tab.evaluate(() => void (scale.run = scale.createRounds()))
  for (let done = 10_000; done <= 100_000; done += 10_000) {
    await tab.evaluate(() => scale.run(10_000))
    await session.send('HeapProfiler.collectGarbage')
    heap[done] = Math.round((await session.send('Runtime.getHeapUsage')).usedSize / 1000)
  }
  await tab.close()
  return heap
}
