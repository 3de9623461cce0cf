// The palettes and help sheets that are open when a recording starts. Later changes are signals.
import { replayHintsOf, type PluginHost } from '../keymap/plugin-host'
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
