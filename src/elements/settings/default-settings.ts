import type { ReactiveElement } from 'lit'
import type { Keymap } from '../../index'
import { attachedSettings, attachSettings, hostOf } from '../../keymap/plugin-host'
import { createSettings, type Settings } from '../../settings/index'

// The settings that a screen had to make itself, each with the screens that show them.
const screensOf = new WeakMap<Settings, Set<ReactiveElement>>()

/** The keymap's settings. If it has none, they are made. */
export function defaultSettings(keymap: Keymap): Settings {
  const host = hostOf(keymap)
  const existing = attachedSettings(host) as Settings | undefined
  if (existing) return existing
  const settings = createSettings(keymap)
  const screens = new Set<ReactiveElement>()
  screensOf.set(settings, screens)
  // An app may make its own later, as after a sign-in, and nobody else would dispose these.
  attachSettings(host, settings, () => {
    settings.dispose()
    for (const screen of screens) screen.requestUpdate()
  })
  return settings
}

/** Updates a screen when its settings change or the app's replace them. Returns the unsubscriber. */
export function watchSettings(settings: Settings, screen: ReactiveElement): () => void {
  const unsubscribe = settings.subscribe(() => screen.requestUpdate())
  screensOf.get(settings)?.add(screen)
  return () => {
    unsubscribe()
    screensOf.get(settings)?.delete(screen)
  }
}
