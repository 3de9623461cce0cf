import type { Write } from './write-log'

/** The other tabs that use the same stored item. */
export interface OtherTabs {
  /** Tells them that the item has changed, and how if that is given. */
  announce(write?: Write): void
  dispose(): void
}

/** Calls `onChange` when the item may have been changed elsewhere. Does nothing on a server. */
export function followTabs(
  key: string,
  onChange: (event?: StorageEvent, write?: Write) => void,
): OtherTabs | undefined {
  if (!globalThis.window?.addEventListener) return undefined
  const view = window
  // A `null` key means that the storage was cleared.
  const onStorage = (event: StorageEvent): void =>
    void ((event.key ?? key) === key && onChange(event))
  // A page that comes back from the back-forward cache has missed its events.
  const onShow = (event: PageTransitionEvent): void => void (event.persisted && onChange())
  view.addEventListener('storage', onStorage)
  view.addEventListener('pageshow', onShow)

  // Only Web Storage has events of its own, and they skip the page that wrote.
  let channel = openChannel(`keychart:${key}`)
  if (channel) channel.onmessage = ({ data }): void => onChange(undefined, data ?? undefined)
  return {
    announce: (write) => channel?.postMessage(write ?? null),
    dispose(): void {
      view.removeEventListener('storage', onStorage)
      view.removeEventListener('pageshow', onShow)
      channel?.close()
      channel = undefined
    },
  }
}

function openChannel(name: string): BroadcastChannel | undefined {
  try {
    const channel: BroadcastChannel & { unref?(): void } = new BroadcastChannel(name)
    // Under jsdom the channel is Node's, and would keep the process alive.
    channel.unref?.()
    return channel
  } catch {
    // Firefox refuses one where cookies are blocked.
    return undefined
  }
}
