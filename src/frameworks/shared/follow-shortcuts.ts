import type { Handler } from '../../index'
import type { Host } from './host'
import { read, readOptions, unwrap } from './read-options'
import { wantAll, wantOne, type Wanted } from './shortcut-list'
import { createShortcutSlot } from './shortcut-slot'

const PHASES = ['onPress', 'onRepeat', 'onTap', 'onHold', 'onRelease'] as const

function wrapped({ wrap }: Host, handler: Handler): Handler {
  if (typeof handler === 'function') return wrap ? wrap(handler) : handler
  // Anything but a handler goes on as it is, for the core to refuse.
  if (!wrap || !handler || typeof handler !== 'object') return handler
  const phases = { ...handler }
  for (const phase of PHASES) {
    const call = handler[phase]
    if (typeof call !== 'function') continue
    // A method of a class keeps its instance, whatever `this` the host gives to other handlers.
    phases[phase] = wrap(Object.hasOwn(handler, phase) ? call : call.bind(handler)).bind(handler)
  }
  return phases
}

function follow(host: Host, want: () => readonly Wanted[]): void {
  host.follow(
    () => ({
      scope: host.scope(),
      wanted: want().map((each) => ({ ...each, handler: wrapped(host, each.handler) })),
    }),
    createShortcutSlot(),
  )
}

/** Binds one shortcut for as long as the host is mounted. */
export function followShortcut(
  host: Host,
  keys: unknown,
  handler: unknown,
  options: unknown,
): void {
  followShortcutFrom(host, () => [keys, handler, options])
}

/** The same, where the handler itself can change. */
export function followShortcutFrom(
  host: Host,
  args: () => [keys: unknown, handler: unknown, options: unknown],
): void {
  follow(host, () => {
    const [keys, handler, options] = args()
    return [wantOne(read(host, keys), unwrap(host, handler), readOptions(host, options))]
  })
}

/** Binds a changing list of shortcuts for as long as the host is mounted. */
export function followShortcuts(host: Host, list: unknown, options: unknown): void {
  follow(host, () =>
    wantAll(read(host, list), readOptions(host, options), (each) => readOptions(host, each)),
  )
}
