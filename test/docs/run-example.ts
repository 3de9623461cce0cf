import ts from 'typescript'
import { read, tokensOf } from './pages'

/** The code blocks under one second-level heading of a page. */
export function blocksOf(page, heading) {
  const section = read(page)
    .split(/^## /m)
    .find((text) => text.startsWith(`${heading}\n`))
  if (!section) throw new Error(`${page} has no section "${heading}".`)
  return tokensOf(section, 'code').map(({ text }) => text)
}

/**
 * Runs a code block as a module, and gives its exports. `names` has what the block declares, and
 * `importMeta` for `import.meta`. `modules` stands in for some of its imports.
 */
export async function runExample(code, names = {}, modules = {}) {
  const { outputText } = ts.transpileModule(code.replaceAll('import.meta', 'importMeta'), {
    fileName: 'example.tsx',
    compilerOptions: { module: 'commonjs', jsx: 'react-jsx', target: 'es2022' },
  })
  const loaded = { ...modules }
  for (const [, name] of outputText.matchAll(/require\("(.+?)"\)/g))
    loaded[name] ??= await import(name)
  const exports = {}
  const scope = { ...names, exports, require: (name) => loaded[name] }
  new Function(...Object.keys(scope), outputText)(...Object.values(scope))
  return exports
}

/** A function for each name, which adds that name to `log`. */
export const logging = (log, ...names) =>
  Object.fromEntries(names.map((name) => [name, () => void log.push(name)]))
