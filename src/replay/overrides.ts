import { hostOf, type Keymap, type Notice } from '../keymap/plugin-host'
import { focusPath } from '../platform/dom'
import type { Context, LayerOptions } from '../routing/binding-api'
import type { LayerData } from '../routing/bindings'
import type { Modes, Start } from './format'

/** Changes a keymap as a recording says, and can take those changes back. */
export interface Overrides {
  /** Sets all but the layers as the recording found them. */
  set(start: Start): void
  layer(name: string, active: boolean, front: boolean, options?: LayerOptions): void
  context(values: Context): void
  pause(paused: boolean): void
  modes(modes: Modes): void
  /** Undoes each change, unless a handler or the app has made its own since: that one stays. */
  restore(): void
}

/** What a change applies to: a layer, `pause`, or `context` and a name. */
type Subject = LayerData | string

export function createOverrides(keymap: Keymap): Overrides {
  const host = hostOf(keymap)
  const { registry, environment, dispatcher, effects } = host
  const { layers } = registry
  /** The undo of each subject's first change. It outlasts a handler's, which the recording may override. */
  const undos = new Map<Subject, () => void>()
  /** The subjects that the recording was the last to change. */
  const changed = new Set<Subject>()
  /** The layers whose options the recording has changed. */
  const reshaped = new Set<LayerData>()
  const firstFocus = focusPath()
  /** The subject that the recording is changing right now. */
  let changing: Subject | undefined
  let stopObserving: (() => void)[] = []
  let restoreModes: (() => void) | undefined

  /** Called when the app or a handler sets a value, so that the replay does not undo it when it ends. */
  function noteChange(notice: Notice<'layer' | 'context' | 'pause'>): void {
    const subjects =
      notice.type === 'layer'
        ? [notice.layer]
        : notice.type === 'context'
          ? Object.keys(notice.values).map((name) => `context ${name}`)
          : [notice.type]
    for (const subject of subjects) {
      if (subject === changing && !effects.inHandler) continue
      changed.delete(subject)
      if (!effects.inHandler) undos.delete(subject)
      else if (!undos.has(subject)) undos.set(subject, () => {})
    }
  }

  function change(subject: Subject, undo: () => void, apply: () => void): void {
    if (!undos.has(subject)) undos.set(subject, undo)
    changed.add(subject)
    changing = subject
    apply()
    changing = undefined
  }

  const overrides: Overrides = {
    set(start): void {
      stopObserving = (['layer', 'context', 'pause'] as const).map((type) =>
        host.observe(noteChange, type),
      )
      overrides.modes(start)
      // The dispatcher starts a replay unpaused, and overlooks a pause while it still has the app's.
      overrides.pause(false)
      if (start.paused) overrides.pause(true)
      overrides.context(start.context)
    },
    layer(name, active, front, options): void {
      const layer = layers.byName.get(name)
      if (!layer) return
      const { active: was, activatedAt, parent, priority, exclusive, target, activateOn } = layer
      const undo = (): void => {
        if (reshaped.has(layer) && !layer.removed && !parent?.removed)
          keymap.layer(name, { parent: parent?.handle, priority, exclusive, target, activateOn })
        layers.switch(layer, was, activatedAt)
      }
      change(layer, undo, () => {
        // A layer that had no target at this point of the recording can follow no focus or click.
        const follows = options?.target === undefined ? undefined : activateOn
        if (options) keymap.layer(name, { activateOn: follows, ...options })
        if (options) reshaped.add(layer)
        layers.switch(layer, active, front ? undefined : activatedAt)
      })
    },
    context(values): void {
      for (const [name, value] of Object.entries(values)) {
        const before = environment.context
        const undo = (): void =>
          Object.hasOwn(before, name)
            ? environment.setContext({ [name]: before[name] })
            : environment.setContext({}, [name])
        change(`context ${name}`, undo, () => environment.setContext({ [name]: value }))
      }
    },
    pause(paused): void {
      const was = dispatcher.state.paused
      change(
        'pause',
        () => host.setPaused(was),
        () => host.setPaused(paused),
      )
    },
    modes({ platform, characterKeys }): void {
      const restoreEarlier = restoreModes
      restoreModes = host.override({ platform, characterKeys })
      restoreEarlier?.()
    },
    restore(): void {
      for (const stop of stopObserving) stop()
      restoreModes?.()
      for (const subject of changed) undos.get(subject)!()
      // Layers did not follow the focus meanwhile, and a handler or the user may have moved it.
      const focus = focusPath()
      for (const layer of layers.byName.values()) {
        const inside = focus.includes(layer.target!)
        if (layer.activateOn === 'focus' && inside !== firstFocus.includes(layer.target!))
          layers.switch(layer, inside)
      }
    },
  }
  return overrides
}
