import { focusPath } from '../../platform/place'
import type { Context } from '../../routing/rule'
import { configure } from '../configure'
import { stateOf, type Core, type LayerRecord, type Trace } from '../core'
import { switchLayer } from '../layers'
import { allRecords } from '../registry'
import { setContext, setPaused } from '../switches'
import type { Modes, Start } from './format'

/** Changes a keymap as a recording says, and can take those changes back. */
export interface Stage {
  set(start: Start): void
  layer(name: string, active: boolean, front: boolean): void
  context(values: Context): void
  pause(paused: boolean): void
  modes(modes: Modes): void
  /** Undoes each change, unless a handler or the app has made its own since: that one is real. */
  strike(): void
}

export function createStage(core: Core): Stage {
  /** The undo of each subject's first change. It outlasts a handler's, which the recording may override. */
  const undos = new Map<LayerRecord | string, () => void>()
  /** The subjects that the recording was the last to change. */
  const changed = new Set<LayerRecord | string>()
  const firstFocus = focusPath()
  let own: LayerRecord | string | undefined

  function tracer(note: Trace): void {
    const subjects =
      note.type === 'layer'
        ? [note.layer]
        : note.type === 'context'
          ? Object.keys(note.values).map((name) => `context ${name}`)
          : [note.type]
    for (const subject of subjects) {
      if (subject === own && !core.calling) continue
      changed.delete(subject)
      if (!core.calling) undos.delete(subject)
      else if (!undos.has(subject)) undos.set(subject, () => {})
    }
  }

  function change(subject: LayerRecord | string, undo: () => void, apply: () => void): void {
    if (!undos.has(subject)) undos.set(subject, undo)
    changed.add(subject)
    own = subject
    apply()
    own = undefined
  }

  // A throttle counts from the last fire, and that was on the other clock.
  const resetThrottles = (): void => allRecords(core).forEach((record) => delete record.lastFired)

  const stage: Stage = {
    set(start): void {
      core.tracers.add(tracer)
      core.affirm = tracer
      resetThrottles()
      stage.modes(start)
      stage.pause(start.paused)
      stage.context(start.context)
      for (const [name, active] of start.layers) stage.layer(name, active, true)
    },
    layer(name, active, front): void {
      const layer = core.layers.get(name)
      if (!layer) return
      const { active: was, stamp } = layer
      const undo = (): void => switchLayer(core, Object.assign(layer, { stamp }), was, false)
      change(layer, undo, () => switchLayer(core, layer, active, front))
    },
    context(values): void {
      for (const [name, value] of Object.entries(values)) {
        const before = Object.entries(core.context).filter(([other]) => other === name)
        const undo = (): void => {
          core.context = Object.fromEntries([
            ...Object.entries(core.context).filter(([other]) => other !== name),
            ...before,
          ])
        }
        change(`context ${name}`, undo, () => setContext(core, { [name]: value }))
      }
    },
    pause(paused): void {
      const was = stateOf(core).paused
      change(
        'pause',
        () => setPaused(core, was),
        () => setPaused(core, paused),
      )
    },
    modes({ platform, characterKeys }): void {
      core.staged = { platform, characterKeys }
      configure(core, {})
    },
    strike(): void {
      core.tracers.delete(tracer)
      core.affirm = undefined
      resetThrottles()
      core.staged = undefined
      configure(core, {})
      for (const subject of changed) undos.get(subject)!()
      // Layers did not follow the focus meanwhile, and a handler or the user may have moved it.
      const focus = focusPath()
      for (const layer of core.layers.values()) {
        const inside = focus.includes(layer.target!)
        if (layer.activateOn === 'focus' && inside !== firstFocus.includes(layer.target!))
          switchLayer(core, layer, inside)
      }
    },
  }
  return stage
}
