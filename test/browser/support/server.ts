import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createServer } from 'vite'
import { sourceAlias } from '../../../source-alias.ts'

/** Serves the repository on loopback for the whole run: `/demo/…` and `/test/browser/pages/…`. */
export default async function serve({ provide }) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'keychart-vite-'))
  const server = await createServer({
    configFile: false,
    cacheDir,
    logLevel: 'error',
    resolve: { alias: sourceAlias },
    optimizeDeps: { entries: ['demo/*.html', 'test/browser/pages/*.html'] },
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
  })
  await server.listen()
  provide('origin', server.resolvedUrls.local[0])
  return async () => {
    await server.close()
    rmSync(cacheDir, { recursive: true, force: true })
  }
}
