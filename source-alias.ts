import { fileURLToPath } from 'node:url'

const source = fileURLToPath(new URL('src', import.meta.url))

/** Lets tests and the demo import the package by its public names, without a build. */
export const sourceAlias = [
  { find: /^keychart$/, replacement: `${source}/index.ts` },
  { find: /^keychart\/([a-z]+)$/, replacement: `${source}/$1/index.ts` },
]
