import { build } from 'esbuild'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { entries, entryName } from '../../../scripts/entries'
import { compile } from './compile'

export const FRAMEWORKS = ['react', 'preact', 'vue', 'solid', 'svelte', 'angular', 'lit', 'ember']

export const root = resolve(import.meta.dirname, '../../..')

// Set it to a build's folder to test that in place of the source.
const dist = process.env.KEYCHART_DIST && resolve(process.env.KEYCHART_DIST)
const commonJs = process.env.KEYCHART_FORMAT === 'cjs'

const entryOf = (name) =>
  dist ? join(dist, `${name}.${commonJs ? 'cjs' : 'js'}`) : join(root, entries[name])

// The real path, or a linked node_modules would put two copies of Ember in a bundle.
const ember = realpathSync(join(root, 'node_modules/ember-source'))

function emberModule(name) {
  const path = join(ember, 'dist/dev/packages', name)
  return [`${path}.js`, `${path}/index.js`].find(existsSync)
}

const plugin = (framework, server, files) => ({
  name: 'frameworks',
  setup(bundler) {
    bundler.onResolve({ filter: /^keychart(\/|$)/ }, ({ path }) => ({
      path: entryOf(entryName(path)),
    }))
    bundler.onResolve({ filter: /^@(ember|glimmer|simple-dom)\// }, ({ path }) => {
      const found = emberModule(path)
      return found ? { path: found } : undefined
    })
    bundler.onResolve({ filter: /^docs:/ }, ({ path }) => ({ path: join(root, path.slice(5)) }))
    // A `require` must find the copy of the framework that the app has imported.
    if (commonJs)
      bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, kind, importer, resolveDir }) =>
        kind === 'require-call' && importer.startsWith(dist)
          ? bundler.resolve(path, { kind: 'import-statement', resolveDir })
          : undefined,
      )
    // keychart has no file of these kinds, so no framework's compiler sees it.
    bundler.onLoad({ filter: /\.(vue|svelte|gts|tsx)$|example-\d+\.ts$/ }, async ({ path }) => {
      const source = files[path.slice(root.length + 1)] ?? readFileSync(path, 'utf8')
      return { contents: await compile(framework, path, source, server), loader: 'ts' }
    })
  },
})

/**
 * Bundles `contents` with the framework's development build, as a CommonJS module.
 * `files` holds sources by name, which `contents` imports as `docs:name`.
 */
export async function bundle(framework, contents, { server = false, files = {}, standard } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'test/frameworks/apps', framework) },
    bundle: true,
    write: false,
    format: 'cjs',
    target: 'es2022',
    platform: server ? 'node' : 'browser',
    // As in the frameworks' own server builds. The source also imports jsonc-parser, whose `main`
    // is UMD and cannot be bundled.
    mainFields: server ? ['module', 'main'] : undefined,
    conditions: ['development'],
    nodePaths: [join(root, 'node_modules')],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    tsconfigRaw: {
      compilerOptions: {
        experimentalDecorators: !standard,
        useDefineForClassFields: !!standard,
        verbatimModuleSyntax: true,
      },
    },
    plugins: [plugin(framework, server, files)],
    logLevel: 'silent',
  })
  return outputFiles[0].text
}
