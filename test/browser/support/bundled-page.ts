import { createServer } from 'node:http'
import { build } from 'esbuild'
import { afterAll, beforeAll } from 'vitest'

/**
 * Serves a page with an empty `<main>` and `script`, for one test file, and gives a function that
 * tells its address. Any other path is a page with no script. As one bundle, it loads several times
 * faster than from Vite, and has no socket to keep it out of the back-forward cache.
 */
export function useBundledPage(script) {
  let server
  beforeAll(async () => {
    const { outputFiles } = await build({
      stdin: { contents: script, resolveDir: '.' },
      alias: { keychart: './src' },
      jsx: 'automatic',
      ignoreAnnotations: true,
      bundle: true,
      write: false,
    })
    const files = {
      '/': ['html', '<!doctype html><main></main><script src="/page.js"></script>'],
      '/page.js': ['javascript', outputFiles[0].text],
    }
    server = createServer(({ url }, response) => {
      const [type, body] = files[url] ?? ['html', '<!doctype html>']
      response.setHeader('content-type', `text/${type}; charset=utf-8`).end(body)
    })
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  })
  afterAll(() => void server?.close())
  return () => `http://127.0.0.1:${server.address().port}/`
}
