import { member } from './dom'

/** Hands the user some JSON text as a file. */
export function download(page: Document, name: string, json: string): void {
  const href = URL.createObjectURL(new Blob([json], { type: 'application/json' }))
  Object.assign(member(page, 'createElement')('a'), { href, download: name }).click()
  // Safari reads the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
