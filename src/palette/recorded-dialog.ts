// A palette or help sheet also opens and closes by clicks and by its own key listeners, which a replay
// does not repeat. So it tells a recording each time, and a replay tells it in turn.
import { replayHintsOf, replayStatusOf, type PluginHost } from '../keymap/plugin-host'

export interface RecordedDialog {
  /** Tells a recording, or one that starts later, that the dialog has opened or closed. */
  note(open: boolean): void
  dispose(): void
}

/** A replay calls `setOpen` at each point where the dialog of this name opened or closed. */
export function recordDialog(
  host: PluginHost,
  name: string,
  setOpen: (open: boolean) => void,
): RecordedDialog {
  const { dialogChannels, openDialogs } = replayHintsOf(host)
  const isReplaying = (): boolean => host.dispatcher.isIn('replaying')
  // Two palettes of one keymap are told apart by the order in which they were made.
  let channel = name
  for (let count = 2; dialogChannels.has(channel); count++) channel = `${name} ${count}`
  dialogChannels.add(channel)
  const stopListening = host.onSignal(channel, (open) => {
    if (isReplaying() && typeof open === 'boolean') setOpen(open)
  })

  function note(open: boolean): void {
    if (open) openDialogs.add(channel)
    else openDialogs.delete(channel)
    if (replayStatusOf(host).recorders && !isReplaying()) host.signal(channel, open)
  }

  return {
    note,
    dispose(): void {
      if (openDialogs.has(channel)) note(false)
      stopListening()
      dialogChannels.delete(channel)
    },
  }
}
