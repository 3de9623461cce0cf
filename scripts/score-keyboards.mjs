// Scores the built package against the Windows and Mac layout tables in ../shared, and fails if a
// figure is worse than the one in docs/keyboards.md. `--all` adds all 308 layouts, which takes minutes.
import { execFile } from 'node:child_process'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const SHARED = resolve(import.meta.dirname, '../../shared')

const { BROWSERS } = await import(pathToFileURL(`${SHARED}/keyboards/presses.mjs`))

// A fault belongs to one browser, so a process for each gives the same sum, and uses every core.
const inEachBrowser = (env) =>
  [...new Set(Object.values(BROWSERS).flat())].map((BROWSER) => ({ ...env, BROWSER }))

// Each is a name, a script, its argument, an environment for each process, and the most faults allowed.
const RUNS = [
  ['43 layouts, Chromium', 'score', 'top', [{ BROWSER: 'chromium' }], 15],
  [
    '43 layouts, all browsers, every key typed first',
    'score',
    'top',
    inEachBrowser({ WARM: '1' }),
    23,
  ],
  ['keydowns of the test keyboard that differ', 'compare-testing', '', [{}], 0],
]
if (process.argv.includes('--all'))
  RUNS.push(['308 layouts, all browsers', 'score', '', inEachBrowser({}), 3478])

const SUMMARY = /^(\d+) unreachable and (\d+) mislabelled .*; (\d+) unsafe|^(\d+) of \d+ keydowns/m

/** The scripts exit with 1 for any fault at all, so only their summary line counts. */
function countFaults(script, argument, env) {
  const args = [`${SHARED}/keyboards/${script}.mjs`, `${SHARED}/third-party/layouts`, argument]
  const options = { env: { ...process.env, KEYCHART_APP: process.cwd(), ...env } }
  return new Promise((done, fail) => {
    execFile(process.execPath, args.filter(Boolean), options, (_, stdout, stderr) => {
      const figures = SUMMARY.exec(stdout)?.slice(1)
      if (figures) done(figures.reduce((sum, figure) => sum + Number(figure ?? 0), 0))
      else fail(new Error(`${script}.mjs gave no summary.\n${stderr}`))
    })
  })
}

await Promise.all(
  RUNS.map(async ([name, script, argument, envs, most]) => {
    const counts = await Promise.all(envs.map((env) => countFaults(script, argument, env)))
    const faults = counts.reduce((sum, count) => sum + count)
    console.log(`${name}: ${faults} (at most ${most})`)
    if (faults > most) process.exitCode = 1
  }),
)
