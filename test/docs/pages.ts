import { marked } from 'marked'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '../..')

const markdownIn = (folder, options) =>
  readdirSync(join(ROOT, folder), options)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name).replaceAll('\\', '/'))

/** The paths of the pages, from the root of the repository. */
export const PAGES = [...markdownIn('.'), ...markdownIn('docs', { recursive: true })].sort()

export const exists = (path) => existsSync(join(ROOT, path))

export const read = (path) => readFileSync(join(ROOT, path), 'utf8')

/** The Markdown tokens of these types, at any depth. */
export function tokensOf(text, ...types) {
  const found = []
  marked.walkTokens(marked.lexer(text), (token) => void found.push(token))
  return found.filter(({ type }) => types.includes(type))
}
