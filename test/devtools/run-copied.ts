import { createKeymap, createReplay } from 'keychart'
import { expect, vi } from 'vitest'

/** Runs a copied file in this process. The browser tests give one to Vitest itself. */
export function runCopied(source) {
  let body
  const given = { createKeymap, createReplay, expect, vi, test: (_, test) => (body = test) }
  new Function(...Object.keys(given), source.replace(/^import .*/gm, ''))(...Object.values(given))
  return body()
}
