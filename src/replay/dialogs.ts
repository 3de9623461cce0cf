// The dialogs that a replay meets. A recording has the palettes and help sheets that are open when it
// starts, and later changes as signals. The app's own dialogs it cannot close.
import { replayHintsOf, type PluginHost } from '../keymap/plugin-host'
import { focusPath } from '../platform/dom'
import { findModal } from '../platform/popups'
import type { StoredRecording } from './format'

/** The channels of a keymap's open dialogs. Each dialog adds and deletes its own. */
export const openDialogsOf = (host: PluginHost): Set<string> =>
  host.shared('open dialogs', () => new Set<string>())

/** Opens the dialogs of these channels during a replay, and closes the others. */
export function setOpenDialogs(host: PluginHost, channels: readonly string[]): void {
  for (const channel of [...replayHintsOf(host).dialogChannels]) {
    const isOpen = channels.includes(channel)
    if (isOpen !== openDialogsOf(host).has(channel))
      host.input({ type: 'signal', channel, data: isOpen }, true)
  }
}

/** Whether playing a recording would leave a dialog open that is closed now, or the other way round. */
export function changesDialogs(host: PluginHost, { start, events }: StoredRecording): boolean {
  return [...replayHintsOf(host).dialogChannels].some((channel) => {
    const last = events.findLast((event) => event.type === 'signal' && event.channel === channel)
    const endsOpen = last?.type === 'signal' ? last.data : start.dialogs?.includes(channel)
    return endsOpen === !openDialogsOf(host).has(channel)
  })
}

/**
 * Watches a replay for a key that fires in the page while a modal dialog has the focus, as when the
 * dialog's own listener had closed it. Gives the function that ends that, and says whether one did.
 */
export function watchKeysBehindDialogs(host: PluginHost): () => boolean {
  let isFound = false
  const stop = host.observe(({ phase, press }) => {
    if (phase === 'onPress' && press.cursor && !press.keystroke.place.modal)
      isFound ||= !openDialogsOf(host).size && !!findModal(focusPath(), false)
  }, 'phase')
  return () => (stop(), isFound)
}
