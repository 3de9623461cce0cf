import type { Browser } from 'playwright-core'
import { LIBRARIES, openLibrary } from './libraries'
import type { Press } from './page'

const SIZES = [50, 1000, 5000]
const PRESSES: Press[] = ['unbound', 'matching', 'sequence']
const SAMPLES = 15
const SAMPLE_MS = 25
const BINDS = 9

export const median = (values: readonly number[]): number =>
  +values.toSorted((a, b) => a - b)[values.length >> 1]!.toPrecision(3)

/** Library, then column, to the median of its samples. */
export type Table = Record<string, Record<string, number>>

/** The libraries take turns for each sample, so that a busy moment on the machine hits them all. */
export async function measureSpeed(browser: Browser): Promise<Table> {
  const samples: Record<string, Record<string, number[]>> = {}
  const note = (name: string, column: string, value: number | undefined): void => {
    if (value !== undefined) ((samples[name] ??= {})[column] ??= []).push(value)
  }
  const tabs = []
  for (const [name, file] of Object.entries(LIBRARIES))
    for (const size of SIZES) {
      const tab = await openLibrary(browser, file)
      const bind = (): Promise<number> => tab.evaluate((count) => bench.bind(count), size)
      note(name, `first bind ${size}`, await bind())
      for (let i = 0; i < BINDS; i++) note(name, `bind ${size}`, await bind())
      // Not counted: the compiler is still warming up.
      for (const press of PRESSES) await tab.evaluate((kind) => bench.time(kind, 300), press)
      tabs.push({ name, size, tab })
    }

  for (let i = 0; i < SAMPLES; i++)
    for (const press of PRESSES)
      for (const { name, size, tab } of tabs) {
        const time = await tab.evaluate(([kind, ms]) => bench.time(kind, ms), [
          press,
          SAMPLE_MS,
        ] as const)
        note(name, `${press} ${size}`, time)
      }
  for (const { tab } of tabs) await tab.close()
  return Object.fromEntries(
    Object.entries(samples).map(([name, columns]) => [
      name,
      Object.fromEntries(Object.entries(columns).map(([column, all]) => [column, median(all)])),
    ]),
  )
}
