import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

export const fixturePath = (name) => resolve('test/fixtures', name)

/** The cases of a JSON Lines fixture. */
export const readCases = (name) =>
  readFileSync(fixturePath(name), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
