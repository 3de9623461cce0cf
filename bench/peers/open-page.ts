import { build } from 'esbuild'
import type { Browser, Page } from 'playwright-core'

/** Opens a blank page that has run `source`, bundled as for production. Nothing is fetched. */
export async function openPage(browser: Browser, source: string): Promise<Page> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: 'bench/peers' },
    bundle: true,
    write: false,
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  const page = await (browser.contexts()[0] ?? (await browser.newContext())).newPage()
  await page.route('**', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: '<!doctype html><body>',
      // An isolated page gets a clock of 5 µs in place of 100.
      headers: {
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      },
    }),
  )
  await page.goto('http://localhost/')
  await page.addScriptTag({ content: outputFiles[0]!.text })
  return page
}
