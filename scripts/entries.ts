import { existsSync, readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const { exports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8')) as {
  exports: object
}

function sourceOf(name: string): string {
  const places = ['src', 'src/frameworks'].flatMap((folder) => [
    `${folder}/${name}.ts`,
    `${folder}/${name}/index.ts`,
  ])
  const source = places.find((place) => existsSync(new URL(place, root)))
  if (!source) throw new Error(`package.json exports "${name}", but ${places[1]} does not exist.`)
  return source
}

/**
 * The source file of each entry in package.json's `exports`, by its name in dist/: `index`, `react`
 * or `vim/codemirror`. The build, the source alias and the tests all take their entries from here.
 */
export const entries: Record<string, string> = Object.fromEntries(
  Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => path.slice(2) || 'index')
    .map((name) => [name, sourceOf(name)]),
)

/** The name in dist/ of what an app imports: `react` for `keychart/react`. */
export const entryName = (specifier: string): string =>
  specifier.slice('keychart/'.length) || 'index'
