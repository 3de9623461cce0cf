import { transform } from 'esbuild'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { embedEsmOnly, embedJsoncParser } from './embed-dependencies'

// esbuild imports chunks for side effects that they do not have, and an app's bundler warns of it.
const BARE_CHUNK = /^import "[./]+\/chunk-\w+\.js";\n/gm

/** Points the imports of a built file at the CommonJS twins of its neighbours. */
export const toCommonJsPaths = (code: string): string =>
  code.replace(/((?:from|import) ["']\.\.?\/[\w./-]+)\.js(["'];?)$/gm, '$1.cjs$2')

/**
 * Gives each ES module in a folder a CommonJS twin, so both formats have the same shared chunks.
 * tsup's own way to split CommonJS turns `?.` and `??` into calls of helpers, which are slower.
 */
export async function finishModules(folder: string): Promise<void> {
  const modules = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /^[^.]+\.js$/.test(name))
    .map((name) => join(folder, name))
  modules.push(await embedJsoncParser(modules, folder))
  const twins = await Promise.all(
    modules.map(async (file) => {
      const source = readFileSync(file, 'utf8').replace(BARE_CHUNK, '')
      writeFileSync(file, source)
      const { code } = await transform(toCommonJsPaths(source), {
        format: 'cjs',
        platform: 'node',
        target: 'es2022',
        banner: "'use strict';",
      })
      const twin = file.replace(/\.js$/, '.cjs')
      writeFileSync(twin, code)
      return twin
    }),
  )
  await embedEsmOnly(twins, folder)
}
