import { fileURLToPath } from 'node:url'
import { entries } from './scripts/entries.ts'

/** Lets tests and the demo import the package by its public names, without a build. */
export const sourceAlias = Object.entries(entries).map(([name, source]) => ({
  find: new RegExp(name === 'index' ? '^keychart$' : `^keychart/${name}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}))
