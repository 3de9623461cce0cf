import type { Browser } from 'playwright-core'
import { readCases } from '../../test/support/fixtures'
import { bindingSets, layoutFiles } from '../../test/support/layouts'
import type { Recorded } from './events'
import { LIBRARIES, openLibrary } from './libraries'
import type { Table } from './measure-speed'

interface Line {
  readonly fires: Record<string, string | null>
  readonly events: Recorded[]
}

/** How many recorded presses each library gets wrong. A press is wrong if it is so for any set. */
export async function scoreLayouts(browser: Browser): Promise<Table> {
  const files: Line[][] = layoutFiles.map((file) => readCases(file))
  const table: Table = {}
  for (const [name, library] of Object.entries(LIBRARIES).slice(1)) {
    const tab = await openLibrary(browser, library)
    const row: Table[string] = (table[name] = { presses: files.flat().length, wrong: 0 })
    for (const lines of files) {
      const wrong = new Set<Line>()
      for (const [set, names] of Object.entries(bindingSets)) {
        const tried = lines.filter(({ fires }) => set in fires)
        const presses = tried.map(({ fires, events }) => ({ expected: fires[set]!, events }))
        const misses = await tab.evaluate(
          (json) => bench.misses(...(JSON.parse(json) as Parameters<typeof bench.misses>)),
          JSON.stringify([names, presses]),
        )
        for (const at of misses) wrong.add(tried[at]!)
        row[set] = (row[set] ?? 0) + misses.length
      }
      row.wrong! += wrong.size
    }
    await tab.close()
  }
  return table
}
