import type { Platform } from '../parser/step'

/** The system that the page or worker runs on. On a server it is always `linux`. */
export function detectPlatform(): Platform {
  // Node has a navigator too, but the server's system says nothing of the user's.
  if (!('document' in globalThis || 'importScripts' in globalThis)) return 'linux'
  const system = globalThis.navigator?.platform || globalThis.navigator?.userAgent || ''
  if (/\bMac|iPhone|iPad|iPod/i.test(system)) return 'mac'
  return /\bWin/i.test(system) ? 'windows' : 'linux'
}
