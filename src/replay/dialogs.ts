// The dialogs that a replay meets. A recording has the palettes and help sheets that are open when it
// starts, and later changes as signals. The app's own dialogs it cannot close.
import { replayHintsOf, type PluginHost } from '../keymap/plugin-host'
import { focusPath } from '../platform/dom'
import { findModal } from '../platform/popups'
import type { StoredRecording } from './format'

/** Opens the dialogs of these channels during a replay, and closes the others. */
export function setOpenDialogs(host: PluginHost, channels: readonly string[]): void {
  const { dialogChannels, openDialogs } = replayHintsOf(host)
  for (const channel of [...dialogChannels]) {
    const isOpen = channels.includes(channel)
    if (isOpen !== openDialogs.has(channel))
      host.input({ type: 'signal', channel, data: isOpen }, true)
  }
}

/** Whether playing a recording would leave a dialog open that is closed now, or the other way round. */
export function changesDialogs(host: PluginHost, { start, events }: StoredRecording): boolean {
  const { dialogChannels, openDialogs } = replayHintsOf(host)
  return [...dialogChannels].some((channel) => {
    const last = events.findLast((event) => event.type === 'signal' && event.channel === channel)
    const endsOpen = last?.type === 'signal' ? last.data : start.dialogs?.includes(channel)
    return endsOpen === !openDialogs.has(channel)
  })
}

/**
 * Watches a replay for a key that fires in the page while a modal dialog has the focus, as when the
 * dialog's own listener had closed it. Gives the function that ends that, and says whether one did.
 */
export function watchKeysBehindDialogs(host: PluginHost): () => boolean {
  const { openDialogs } = replayHintsOf(host)
  let isFound = false
  const stop = host.observe(({ phase, press }) => {
    if (phase === 'onPress' && press.cursor && !press.keystroke.place.modal)
      isFound ||= !openDialogs.size && !!findModal(focusPath(), false)
  }, 'phase')
  return () => (stop(), isFound)
}
