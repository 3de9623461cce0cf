import Slugger from 'github-slugger'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { exists, PAGES, read, tokensOf } from './pages'

const plain = ({ type, tokens, text }) =>
  type === 'html' ? '' : (tokens?.map(plain).join('') ?? text)

const attributes = (text, names) =>
  tokensOf(text, 'html').flatMap(({ raw }) =>
    [...raw.matchAll(new RegExp(`\\s(?:${names})="([^"]*)"`, 'g'))].map(([, value]) => value),
  )

function anchorsOf(text) {
  const slugger = new Slugger()
  const headings = tokensOf(text, 'heading').map((heading) => slugger.slug(plain(heading)))
  return [...headings, ...attributes(text, 'id|name')]
}

function brokenLinks(page, text) {
  const links = tokensOf(text, 'link', 'image').map(({ href }) => href)
  return [...links, ...attributes(text, 'href|src')].filter((link) => {
    if (/^[a-z]+:/.test(link)) return false
    const [path, anchor] = link.split('#').map(decodeURIComponent)
    const file = path ? join(dirname(page), path) : page
    if (file.startsWith('..') || !exists(file)) return true
    return anchor && file.endsWith('.md') && !anchorsOf(path ? read(file) : text).includes(anchor)
  })
}

test.each(PAGES)('the links of %s resolve', (page) => {
  expect(brokenLinks(page, read(page))).toEqual([])
})

test('a missing file or anchor is found', () => {
  const text = '# `a()` & B\n[1](#a--b) [2](#c) [3](html.md#functions) [4](html.md#c) ![5](c.png)'
  expect(brokenLinks('docs/html.md', text)).toEqual(['#c', 'html.md#c', 'c.png'])
})
