import { build } from 'esbuild'
import { readFileSync, writeFileSync } from 'node:fs'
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
      const path = posix.join(...relative(dirname(file), outfile).split(sep))
      const code = readFileSync(file, 'utf8').replace(requires, (_, specifier: string) => {
        specifiers.add(specifier)
        return `require("./${path}")[${specifier}]`
      })
      writeFileSync(file, code)
    }
    if (specifiers.size) await bundle(name, [...specifiers].sort(), outfile)
  }
}

/** Writes one file that has each of a package's modules under its specifier, which is in quotes. */
async function bundle(name: string, specifiers: string[], outfile: string): Promise<void> {
  // Getters, so that a module runs only if an entry asks for it.
  const getters = specifiers.map((each) => `get ${each}() { return require(${each}) }`)
  const contents = `module.exports = { ${getters.join(', ')} }`
  await build({
    stdin: { contents, resolveDir: '.' },
    outfile,
    bundle: true,
    minify: true,
    format: 'cjs',
    // Lit's build for Node uses the page's DOM where there is one, and also loads without.
    platform: 'node',
    target: 'es2022',
    banner: { js: `/*! ${name}\n${readFileSync(join('node_modules', name, 'LICENSE'), 'utf8')}*/` },
  })
}
