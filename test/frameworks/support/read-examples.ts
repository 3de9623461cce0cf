import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './bundle'

export const readPage = (name) => readFileSync(join(root, 'docs/frameworks', `${name}.md`), 'utf8')

/** The code blocks of a framework's page in order, by a file name whose ending is their language. */
export const readExamples = (framework) =>
  Object.fromEntries(
    [...readPage(framework).matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code], i) => [
      `${framework}-example-${i + 1}.${language}`,
      code,
    ]),
  )
