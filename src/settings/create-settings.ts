import type { Keymap, Keys, Platform } from '../index'
import {
  attachedSettings,
  attachSettings,
  disposeKey,
  hostOf,
  parseKeys,
  textsOf,
} from '../keymap/plugin-host'
import { createApplier } from './create-applier'
import { adding, enabling, rebinding, removing, resetting, type EditedCommand } from './edits'
import { exportKeybindings, importing } from './keybindings/import-export'
import { parseKeybindings } from './keybindings/parse-keybindings'
import { isUsableId, type Edit } from './preferences'
import type { Settings, SettingsOptions } from './settings'
import { createSnapshots } from './snapshots'
import { createStore } from './storage/create-store'
import { chooseStorage } from './storage/settings-storage'

/**
 * Lets a user change the keys of every binding that has an `id`, and keeps the changes. Of
 * several for one keymap, only the one made or changed last applies.
 * @example
 * const settings = createSettings(keymap)
 * settings.rebind('save', 'Mod+Shift+S')
 */
export function createSettings(keymap: Keymap, options: SettingsOptions = {}): Settings {
  const host = hostOf(keymap)
  if (host.isDisposed()) throw new Error('The keymap is disposed.')
  if ((options as Partial<Storage>).getItem) throw new TypeError('Pass a storage as { storage }.')
  const storage = chooseStorage(options.storage)
  const leaveKeymap = host.observe(stop, 'dispose')
  const applier = createApplier(keymap)
  const store = createStore(storage, options.key ?? 'keychart', refresh)
  const snapshots = createSnapshots(keymap, store, applier.current)
  const platform = (): Platform => keymap.getSnapshot().platform
  const isAttached = (): boolean => attachedSettings(host) === settings
  const attach = (): (() => void) => attachSettings(host, settings, applier.restoreDefaults)
  let disposed = false
  let reported: string | undefined

  function refresh(): void {
    if (disposed) return
    applier.set(store.preferences)
    if (isAttached()) applier.apply()
    const { problem } = store
    const isNew = problem && problem.message !== reported
    reported = problem?.message
    if (isNew) host.effects.reportError(new Error(problem.message, { cause: problem.cause }))
    snapshots.notify()
  }

  function change(edit: Edit): void {
    if (disposed) throw new Error('The settings are disposed.')
    if (!isAttached()) attach()
    store.edit(edit)
  }

  const defaultsByBinding = (id: string): (readonly string[])[] =>
    keymap.bindings({ id }).map((binding) => binding.defaultKeys)

  const edited = (id: string): EditedCommand => ({
    id,
    defaults: defaultsByBinding(id),
    platform: platform(),
  })

  function stop(): void {
    disposed = true
    leaveKeymap()
    detach()
    store.dispose()
    snapshots.dispose()
  }

  function dispose(): void {
    if (disposed) return
    stop()
    applier.restoreDefaults()
  }

  const settings: Omit<Settings, 'ready' | typeof Symbol.dispose> = {
    rebind: (id, keys) => change(rebinding(edited(checked(id)), canonicalKeys(keys))),
    addKey: (id, keys) => change(adding(edited(checked(id)), canonicalKeys(keys))),
    removeKey: (id, keys) =>
      change(removing(edited(id === '' ? id : checked(id)), canonicalKeys(keys))),
    setEnabled: (id, enabled) => change(enabling(checked(id), enabled)),
    setCharacterKeys(enabled) {
      const characterKeys = !!enabled === applier.appCharacterKeys() ? undefined : !!enabled
      change((preferences) => ({ ...preferences, characterKeys }))
    },
    reset: (id) => change(resetting(id === undefined ? id : checked(id))),
    export: () => exportKeybindings(store.preferences, keymap),
    import(file, fileOptions) {
      const keybindings = parseKeybindings(file, fileOptions)
      change(importing(keybindings.rules, keymap))
      return keybindings
    },
    sync: (syncOptions) => store.sync(syncOptions?.overwrite),
    getSnapshot: snapshots.getSnapshot,
    subscribe: snapshots.subscribe,
    dispose,
  }
  const detach = attach()
  return Object.assign(settings, { ready: store.sync(), [disposeKey()]: dispose }) as Settings
}

const canonicalKeys = (keys: Keys): string[] => textsOf(parseKeys(keys))

function checked(id: string): string {
  if (isUsableId(id)) return id
  throw new TypeError(
    `A command's id is a string that is not empty and does not start with "-", not "${String(id)}".`,
  )
}
