// Copies into dist/vendor the dependencies that some apps cannot load as they are published.
import { build, type BuildOptions } from 'esbuild'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, relative, sep } from 'node:path'

/** The dependencies that have no CommonJS build. */
const ESM_ONLY = ['lit', 'fuzzysort']

/**
 * Gives the CommonJS files their own copy of each dependency that is published only as ES modules,
 * because Jest cannot `require` one of those. The ES modules go on importing the installed package.
 */
export async function embedEsmOnly(files: readonly string[], outDir: string): Promise<void> {
  for (const name of ESM_ONLY) {
    const outfile = join(outDir, 'vendor', `${name}.cjs`)
    const requires = new RegExp(`require\\(("${name}(?:/[^"]+)?")\\)`, 'g')
    const specifiers = new Set<string>()
    for (const file of files) {
      const code = readFileSync(file, 'utf8').replace(requires, (_, specifier: string) => {
        specifiers.add(specifier)
        return `require("${importPath(file, outfile)}")[${specifier}]`
      })
      writeFileSync(file, code)
    }
    if (!specifiers.size) continue
    // Getters, so that a module runs only if an entry asks for it.
    const getters = [...specifiers].sort().map((id) => `get ${id}() { return require(${id}) }`)
    await bundle(name, `module.exports = { ${getters.join(', ')} }`, {
      outfile,
      format: 'cjs',
      // Lit's build for Node uses the page's DOM where there is one, and also loads without.
      platform: 'node',
    })
  }
}

/**
 * Gives the ES modules their own copy of jsonc-parser, and returns its path. The package's `main` is
 * UMD, whose `require` calls esbuild cannot follow, so an app's bundle for Node would crash on load.
 */
export async function embedJsoncParser(files: readonly string[], outDir: string): Promise<string> {
  const outfile = join(outDir, 'vendor', 'jsonc-parser.js')
  const imports = /^import \{([^}]+)\} from "jsonc-parser"/gm
  const names = new Set<string>()
  for (const file of files) {
    const code = readFileSync(file, 'utf8').replace(imports, (_, list: string) => {
      for (const each of list.split(',')) names.add(each.replace(/ as .+/, '').trim())
      return `import {${list}} from "${importPath(file, outfile)}"`
    })
    writeFileSync(file, code)
  }
  await bundle('jsonc-parser', `export { ${[...names].join(', ')} } from 'jsonc-parser'`, {
    outfile,
    format: 'esm',
    mainFields: ['module'],
  })
  return outfile
}

const importPath = (from: string, to: string): string =>
  posix.join(...relative(dirname(from), to).split(sep)).replace(/^(?!\.)/, './')

/** Writes one file with `contents`, all that it imports, and the licence of the package `name`. */
async function bundle(name: string, contents: string, options: BuildOptions): Promise<void> {
  const folder = join('node_modules', name)
  const licence = readdirSync(folder).find((file) => file.startsWith('LICENSE'))
  if (!licence) throw new Error(`${name} has no licence file to go with its copy.`)
  await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    target: 'es2022',
    banner: { js: `/*! ${name}\n${readFileSync(join(folder, licence), 'utf8')}*/` },
    ...options,
  })
}
