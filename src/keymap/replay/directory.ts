import type { Entry, Rule } from '../../routing/rule'
import type { Core } from '../core'
import { memo } from '../observable'
import { allRecords } from '../registry'
import type { StoredPath } from './format'

/** Names for layers and bindings that mean the same in another keymap with the same bindings. */
export interface Directory {
  /** The name under which a shortcut's `when` answers are kept. */
  nameOf(entry: Entry): string
  /** A path as names. Elements that are nobody's target are left out. */
  store(path: readonly object[]): StoredPath
  restore(path: StoredPath): object[]
}

interface Pages {
  readonly rules: Map<Rule, string>
  readonly targets: Map<string, object>
  readonly names: Map<object, string[]>
}

function compile(core: Core): Pages {
  const pages: Pages = { rules: new Map(), targets: new Map(), names: new Map() }
  const note = (name: string, target: object | null | undefined): void => {
    if (!target) return
    pages.targets.set(name, target)
    if (!pages.names.get(target)?.push(name)) pages.names.set(target, [name])
  }
  for (const [name, { target }] of core.layers) note(`layer:${name}`, target)
  const counts = new Map<string, number>()
  for (const record of allRecords(core)) {
    const { id, target, when } = record.options
    if (!target && !when && !record.entries.some((entry) => entry.when)) continue
    const base = `binding:${record.scope.handle?.name ?? ''}:${id ?? record.handle.defaultKeys.join(', ')}`
    const count = (counts.get(base) ?? 0) + 1
    counts.set(base, count)
    pages.rules.set(record, `${base}:${count}`)
    note(`${base}:${count}`, target)
  }
  return pages
}

export function createDirectory(core: Core): Directory {
  const remember = memo()
  const pages = (): Pages => remember([core.version], () => compile(core))
  return {
    nameOf: (entry) => `${pages().rules.get(entry.rule)}${entry.when ? `:${entry.text}` : ''}`,
    store: (path) => path.map((element) => pages().names.get(element)!).filter(Boolean),
    restore: (path) =>
      path
        .flat()
        .map((name) => pages().targets.get(name)!)
        .filter(Boolean),
  }
}
