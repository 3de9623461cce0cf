import { readFileSync } from 'node:fs'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object }

/** The source file of each entry in package.json's `exports`, by its name in dist/. */
export const entries: Record<string, string> = Object.fromEntries(
  Object.keys(exports)
    .filter((path) => !path.includes('.', 1))
    .map((path) =>
      path === '.' ? ['index', 'src/index.ts'] : [path.slice(2), `src/${path.slice(2)}/index.ts`],
    ),
)
