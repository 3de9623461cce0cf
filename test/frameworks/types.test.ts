import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { svelte2tsx } from 'svelte2tsx'
import { expect, onTestFinished, test } from 'vitest'
import { parse } from 'vue/compiler-sfc'
import { FRAMEWORKS, root } from './support/bundle'
import { readExamples } from './support/read-examples'

const JSX = { react: 'react', preact: 'preact', solid: 'solid-js' }

/** An example as a file that TypeScript or Glint reads. Of a Vue component, that is its script. */
function checkable(framework, name, code) {
  if (name.endsWith('.tsx')) return [name, `/** @jsxImportSource ${JSX[framework]} */ ${code}`]
  if (name.endsWith('.vue')) return [`${name}.ts`, parse(code).descriptor.scriptSetup.content]
  if (name.endsWith('.svelte'))
    return [`${name}.ts`, svelte2tsx(code, { filename: name, isTsFile: true }).code]
  return [name, code]
}

test('the examples in the docs type-check, and the mistakes in ./types do not', () => {
  // Inside the project, so that the frameworks resolve.
  mkdirSync(join(root, 'node_modules/.cache'), { recursive: true })
  const folder = mkdtempSync(join(root, 'node_modules/.cache/frameworks-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  cpSync(join(import.meta.dirname, 'types'), folder, { recursive: true })
  for (const framework of FRAMEWORKS)
    for (const example of Object.entries(readExamples(framework))) {
      const [name, code] = checkable(framework, ...example)
      writeFileSync(join(folder, name), code)
    }

  const dist = process.env.KEYCHART_DIST && resolve(process.env.KEYCHART_DIST)
  const config = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: {
      jsx: 'preserve',
      experimentalDecorators: true,
      types: ['ember-source/types', '@glint/ember-tsc/types', 'svelte'],
      ...(dist && {
        paths: { keychart: [`${dist}/index.d.ts`], 'keychart/*': [`${dist}/*.d.ts`] },
      }),
    },
    include: ['*'],
    files: ['svelte-shims-v4.d.ts', 'svelte-jsx-v4.d.ts'].map((name) =>
      join(root, 'node_modules/svelte2tsx', name),
    ),
    exclude: [],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))

  // Glint's compiler is TypeScript's, and also checks the templates in .gts files.
  const compiler = join(root, 'node_modules/@glint/ember-tsc/bin/ember-tsc.js')
  const { status, stdout, stderr } = spawnSync(process.execPath, [compiler], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect(stdout + stderr).toBe('')
  expect(status).toBe(0)
})
