// Scores the built package against the Windows and Mac layout tables in ../shared, and fails if a
// figure is worse than the one in docs/keyboards.md. `--all` adds all 308 layouts, which takes minutes.
import { execFile } from 'node:child_process'
import { resolve } from 'node:path'

const SHARED = resolve(import.meta.dirname, '../../shared')

// Each is a name, a script, its argument, its environment, and the most faults allowed.
const RUNS = [
  ['43 layouts, Chromium', 'score', 'top', { BROWSER: 'chromium' }, 15],
  ['43 layouts, all browsers, every key typed first', 'score', 'top', { WARM: '1' }, 23],
  ['keydowns of the test keyboard that differ', 'compare-testing', '', {}, 0],
]
if (process.argv.includes('--all')) RUNS.push(['308 layouts, all browsers', 'score', '', {}, 3478])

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
  RUNS.map(async ([name, script, argument, env, most]) => {
    const faults = await countFaults(script, argument, env)
    console.log(`${name}: ${faults} (at most ${most})`)
    if (faults > most) process.exitCode = 1
  }),
)
