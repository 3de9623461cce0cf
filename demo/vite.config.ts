import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import { sourceAlias } from '../source-alias.ts'

const root = fileURLToPath(new URL('.', import.meta.url))
const pages = readdirSync(root).filter((file) => file.endsWith('.html'))

export default defineConfig({
  root,
  base: './',
  resolve: { alias: sourceAlias },
  build: { rollupOptions: { input: pages.map((page) => root + page) } },
})
