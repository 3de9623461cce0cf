import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { sourceAlias } from '../../../source-alias.ts'

const pagesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.html'))
    .map((name) => join(folder, name))

/**
 * Builds the pages once, in development mode, and serves them on loopback for the whole run:
 * `/demo/…` and `/test/browser/pages/…`. Each test has a fresh browser profile, so from a
 * development server it would fetch some hundred modules, one by one.
 */
export default async function serve({ provide }) {
  const outDir = mkdtempSync(join(tmpdir(), 'keychart-pages-'))
  const config = {
    configFile: false,
    logLevel: 'error',
    mode: 'development',
    appType: 'mpa',
    resolve: { alias: sourceAlias },
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      outDir,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { input: ['demo', 'test/browser/pages'].flatMap(pagesIn) },
    },
    preview: { host: '127.0.0.1', port: 0 },
  }
  await build(config)
  const server = await preview(config)
  provide('origin', server.resolvedUrls.local[0])
  return async () => {
    await server.close()
    rmSync(outDir, { recursive: true })
  }
}
