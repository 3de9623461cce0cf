import { memo, type PluginHost } from '../keymap/plugin-host'
import type { BindingData, Shortcut } from '../routing/bindings'
import type { StoredPath } from './format'

/** Names for layers and bindings that mean the same in another keymap with the same bindings. */
export interface Directory {
  /** The name under which a shortcut's `when` answers are kept. */
  nameOf(shortcut: Shortcut): string
  /** A path as names. Elements that are nobody's target are left out. */
  store(path: readonly object[]): StoredPath
  restore(path: StoredPath): object[]
}

interface Tables {
  readonly bindings: Map<BindingData, string>
  readonly targets: Map<string, object>
  readonly names: Map<object, string[]>
}

function compile({ registry }: PluginHost): Tables {
  const tables: Tables = { bindings: new Map(), targets: new Map(), names: new Map() }
  const note = (name: string, target: object | null | undefined): void => {
    if (!target) return
    tables.targets.set(name, target)
    if (!tables.names.get(target)?.push(name)) tables.names.set(target, [name])
  }
  for (const [name, { target }] of registry.layers.byName) note(`layer:${name}`, target)
  const counts = new Map<string, number>()
  for (const binding of registry.all()) {
    const { id, target, when } = binding.options
    if (!target && !when && !binding.shortcuts.some(({ user }) => user?.when)) continue
    const base = `binding:${binding.layer.handle?.name ?? ''}:${id ?? binding.handle.defaultKeys.join(', ')}`
    const count = (counts.get(base) ?? 0) + 1
    counts.set(base, count)
    tables.bindings.set(binding, `${base}:${count}`)
    note(`${base}:${count}`, target)
  }
  return tables
}

export function createDirectory(host: PluginHost): Directory {
  const remember = memo()
  const tables = (): Tables => remember([host.registry.version], () => compile(host))
  return {
    nameOf: ({ binding, user, text }) =>
      `${tables().bindings.get(binding)}${user?.when ? `:${text}` : ''}`,
    store: (path) => path.map((element) => tables().names.get(element)!).filter(Boolean),
    restore: (path) =>
      path
        .flat()
        .map((name) => tables().targets.get(name)!)
        .filter(Boolean),
  }
}
