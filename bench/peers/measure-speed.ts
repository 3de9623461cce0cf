import { setTimeout } from 'node:timers/promises'
import type { Browser, Page } from 'playwright-core'
import { median } from '../shared/median'
import { LIBRARIES, openLibrary } from './libraries'
import type { Press } from './page'

const SIZES = [50, 1000, 5000]
const PRESSES: Press[] = ['unbound', 'matching', 'sequence']
const SAMPLES = 21
const SAMPLE_MS = 40
const WARM_UP_MS = 500
const WARM_UP_PRESSES = 10_000
const FRESH_PAGES = 11
const IDLE_MS = 1000
// A browser that has just opened pages is busy with them for a while.
const SETTLE_MS = 3000

/** Library, then column, to the median of its samples. */
export type Table = Record<string, Record<string, number>>

/** Library, then column, to one sample for each turn. */
export type Samples = Record<string, Record<string, number[]>>

/** The libraries take turns for each sample, so that a busy moment on the machine hits them all. */
export async function measureSpeed(browser: Browser): Promise<Samples> {
  const samples: Samples = {}
  const note = (name: string, column: string, value: number | undefined): void => {
    if (value !== undefined) ((samples[name] ??= {})[column] ??= []).push(value)
  }
  for (const size of SIZES) {
    const tabs: (readonly [string, Page])[] = []
    for (const [name, file] of Object.entries(LIBRARIES))
      tabs.push([name, await openLibrary(browser, file)])
    await setTimeout(SETTLE_MS)

    for (let i = 0; i <= SAMPLES; i++)
      for (const [name, tab] of tabs)
        note(
          name,
          `${i ? 'bind' : 'first bind'} ${size}`,
          await tab.evaluate((count) => bench.bind(count), size),
        )
    for (const [name, tab] of tabs)
      note(name, `first press ${size}`, await tab.evaluate(() => bench.time('matching', 0)! / 1000))
    for (const [name, tab] of tabs)
      if (size === 1000 && /^(keychart|@github)/.test(name))
        await tab.evaluate((count) => {
          for (let i = 0; i < count; i++) bench.time('matching', 0)
        }, WARM_UP_PRESSES)
    for (const press of PRESSES)
      for (let i = 0; i <= SAMPLES; i++)
        for (const [name, tab] of tabs) {
          const time = await tab.evaluate((args) => bench.time(...args), [
            press,
            i ? SAMPLE_MS : WARM_UP_MS,
          ] as const)
          if (i) note(name, `${press} ${size}`, time)
        }
    // Whatever a library puts off when it binds, it pays for here.
    for (let i = 0; i < SAMPLES; i++)
      for (const [name, tab] of tabs) {
        const time = await tab.evaluate((count) => {
          bench.bind(count)
          return bench.time('sequence', 0)
        }, size)
        note(name, `first sequence ${size}`, time && time / 1000)
      }
    for (const [, tab] of tabs) await tab.close()
  }
  return samples
}

export const mediansOf = (samples: Samples): Table =>
  Object.fromEntries(
    Object.entries(samples).map(([name, columns]) => [
      name,
      Object.fromEntries(Object.entries(columns).map(([column, all]) => [column, median(all)])),
    ]),
  )

/** keychart against another library, turn by turn, since the machine's speed drifts between turns. */
export const ratioTo = (samples: Samples, other: string, column: string): number =>
  median(samples.keychart![column]!.map((time, turn) => time / samples[other]![column]![turn]!))

/** What a press costs keychart with 5,000 bindings against 50, sampled side by side. */
export async function measureGrowth(browser: Browser, press: Press): Promise<number> {
  const tabs = [
    await openLibrary(browser, 'keychart'),
    await openLibrary(browser, 'keychart'),
  ] as const
  const time = (tab: Page, ms: number): Promise<number> =>
    tab.evaluate((args) => bench.time(...args)!, [press, ms] as const)
  await tabs[0].evaluate(() => bench.bind(50))
  await tabs[1].evaluate(() => bench.bind(5000))
  await setTimeout(SETTLE_MS)
  for (const tab of tabs) await time(tab, WARM_UP_MS)
  const ratios: number[] = []
  for (let i = 0; i < SAMPLES; i++)
    ratios.push((await time(tabs[1], SAMPLE_MS)) / (await time(tabs[0], SAMPLE_MS)))
  for (const tab of tabs) await tab.close()
  return median(ratios)
}

/** The ms of the first press in a new page that has bound 1,000 shortcuts and been idle for a second. */
export async function measureFirstPress(browser: Browser): Promise<Samples> {
  const samples: Samples = {}
  for (let i = 0; i < FRESH_PAGES; i++)
    for (const name of ['keychart', '@github/hotkey'] as const) {
      const tab = await openLibrary(browser, LIBRARIES[name])
      await tab.evaluate(() => bench.bind(1000))
      await setTimeout(IDLE_MS)
      const time = await tab.evaluate(() => bench.time('matching', 0)! / 1000)
      ;((samples[name] ??= {})['first press'] ??= []).push(time)
      await tab.close()
    }
  return samples
}
