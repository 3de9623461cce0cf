import { memo, type PluginHost } from '../keymap/plugin-host'
import type { BindingData, LayerData, Shortcut } from '../routing/bindings'
import type { StoredPath } from './format'

/** Turns bindings and elements into a recording's names for them, and back. */
export interface Directory {
  /** The name under which a shortcut's `when` answers are kept. */
  nameOf(shortcut: Shortcut): string
  /** A path as names. Elements that are nobody's target are left out. */
  store(path: readonly object[]): StoredPath
  restore(path: StoredPath): object[]
}

/** What a recording calls each layer and binding of a keymap. */
export interface Naming {
  layers(): Iterable<readonly [name: string, layer: LayerData]>
  bindings(): Iterable<readonly [name: string, binding: BindingData]>
  /** Changes when the names do, if the registry's version does not tell. */
  version?(): number
}

interface Tables {
  readonly bindings: Map<BindingData, string>
  readonly targets: Map<string, object>
  readonly names: Map<object, string[]>
}

/** Version 1 numbers only the bindings with a target or a condition, among those of the same name. */
export function versionOneNaming({ registry }: PluginHost): Naming {
  return {
    layers: () => registry.layers.byName,
    *bindings(): ReturnType<Naming['bindings']> {
      const counts = new Map<string, number>()
      for (const binding of registry.all()) {
        const { id, target, when } = binding.options
        if (!target && !when && !binding.shortcuts.some(({ user }) => user?.when)) continue
        const base = `${binding.layer.handle?.name ?? ''}:${id ?? binding.handle.defaultKeys.join(', ')}`
        counts.set(base, (counts.get(base) ?? 0) + 1)
        yield [`${base}:${counts.get(base)}`, binding]
      }
    },
  }
}

function compile(naming: Naming): Tables {
  const tables: Tables = { bindings: new Map(), targets: new Map(), names: new Map() }
  const note = (name: string, target: object | null | undefined): void => {
    if (!target) return
    tables.targets.set(name, target)
    if (!tables.names.get(target)?.push(name)) tables.names.set(target, [name])
  }
  for (const [name, { target }] of naming.layers()) note(`layer:${name}`, target)
  for (const [name, binding] of naming.bindings()) {
    tables.bindings.set(binding, `binding:${name}`)
    note(`binding:${name}`, binding.options.target)
  }
  return tables
}

export function createDirectory({ registry }: PluginHost, naming: Naming): Directory {
  const remember = memo()
  const tables = (): Tables =>
    remember([registry.version, naming.version?.()], () => compile(naming))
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
