// Runs one bench: `node bench/run.mjs <topic>` bundles `bench/<topic>.ts` and starts it in Node.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const [topic = 'peers', ...rest] = process.argv.slice(2)
const folder = fileURLToPath(new URL('.', import.meta.url))
const entry = `${folder}${topic}.ts`

if (!existsSync(entry)) {
  const topics = readdirSync(folder).flatMap((file) => file.match(/^.+(?=\.ts$)/) ?? [])
  console.error(`There is no bench "${topic}". Choose from: ${topics.join(', ')}.`)
  process.exit(2)
}

const outfile = `${folder}dist/${topic}.mjs`
await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  tsconfig: `${folder}../tsconfig.json`,
})
const { status } = spawnSync(process.execPath, ['--expose-gc', outfile, ...rest], {
  stdio: 'inherit',
})
process.exit(status ?? 1)
