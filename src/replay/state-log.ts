import { replayHintsOf, type Notice, type PluginHost } from '../keymap/plugin-host'
import type { LayerData } from '../routing/bindings'
import { storeContext } from './codec'
import type { Modes, Start } from './format'
import type { SetupLog } from './stored-setup'

export type RecordedState = Omit<Start, 'time' | 'bindings'>

/**
 * The state that a recording would start from now. It follows the notices that it is given and not
 * the keymap, which also has what the handlers of secret keys did.
 */
export interface StateLog {
  note(notice: Notice): void
  current(): RecordedState
}

export const modesOf = ({ environment: { platform, characterKeys } }: PluginHost): Modes => ({
  platform,
  characterKeys,
})

export function createStateLog(host: PluginHost, setup: SetupLog): StateLog {
  const { registry, environment, dispatcher } = host
  const { dialogChannels, openDialogs } = replayHintsOf(host)
  const layers = new Map<LayerData, { activatedAt: number; stored: Start['layers'][number] }>()
  const dialogs = new Set(openDialogs)
  let settings = {
    ...modesOf(host),
    paused: dispatcher.state.paused,
    context: environment.context,
  }
  let cached: RecordedState | undefined

  function noteLayer(layer: LayerData): void {
    const { handle, active, activatedAt, removed } = layer
    if (removed || !handle) layers.delete(layer)
    else layers.set(layer, { activatedAt, stored: [handle.name, active, setup.layer(layer)] })
  }

  function note(notice: Notice): void {
    if (notice.type === 'layer') noteLayer(notice.layer)
    else if (notice.type === 'configure') settings = { ...settings, ...modesOf(host) }
    else if (notice.type === 'pause') settings = { ...settings, paused: notice.paused }
    else if (notice.type === 'context')
      settings = { ...settings, context: { ...settings.context, ...notice.values } }
    else if (notice.type === 'input' && notice.input.type === 'signal') {
      const { channel, data: isOpen } = notice.input
      if (!dialogChannels.has(channel)) return
      if (isOpen) dialogs.add(channel)
      else dialogs.delete(channel)
    } else return
    cached = undefined
  }

  registry.layers.byName.forEach(noteLayer)
  return {
    note,
    current: () =>
      (cached ??= {
        ...settings,
        context: storeContext(settings.context),
        layers: [...layers.values()]
          .sort((a, b) => a.activatedAt - b.activatedAt)
          .map(({ stored }) => stored),
        ...(dialogChannels.size && { dialogs: [...dialogs] }),
      }),
  }
}
