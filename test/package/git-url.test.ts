import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { install, ROOT, run, temporaryFolder, write } from './support'

const folder = temporaryFolder()

// npm clones the last commit, installs its dev dependencies and builds it.
test('it installs from a git URL, and a shortcut fires', { timeout: 600_000 }, async () => {
  write(folder, {
    'package.json': '{ "type": "module" }',
    'main.js': `import { createKeymap } from 'keychart'
      const keymap = createKeymap({ platform: 'linux' })
      keymap.bind('Mod+S', () => console.log('saved'))
      keymap.handle({ key: 's', code: 'KeyS', ctrlKey: true })`,
  })
  await install(folder, `git+${pathToFileURL(ROOT)}`)
  expect(await run(folder, 'node', 'main.js')).toBe('saved\n')
  expect(readdirSync(join(folder, 'node_modules/keychart/dist'))).toEqual(
    expect.arrayContaining(['index.cjs', 'index.d.ts', 'index.d.cts', 'keychart.min.js']),
  )
})
