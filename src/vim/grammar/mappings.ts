import type { VimMode } from './commands'
import { branchAt, createKeyTree, setValue, type KeyTree } from './key-tree'
import { parseKeys } from './notation'
import type { MappedFunction, QueuedKey } from './typeahead'

/** How a mapping behaves. */
export interface VimMapOptions {
  /** Whether other mappings apply to its result, as with `:map`. By default not, as with `:noremap`. */
  readonly recursive?: boolean
  /** Shown by `<keychart-hints>`. */
  readonly description?: string
}

export interface Mapping {
  readonly from: string
  readonly length: number
  readonly to: readonly QueuedKey[]
  readonly description: string | undefined
}

export interface Mappings {
  /** Reads Vim notation, with the present leader. */
  parse(notation: string): string[]
  /** As in Vim, the mappings that exist keep the leader that they were made with. */
  setLeader(notation: string): void
  /** Returns a function that removes the mapping, unless another has replaced it. */
  add(
    modes: readonly VimMode[],
    from: string,
    to: string | MappedFunction,
    options?: VimMapOptions,
  ): () => void
  /** Returns false if there was no such mapping. */
  remove(modes: readonly VimMode[], from: string): boolean
  clear(modes: readonly VimMode[]): void
  branch(mode: VimMode, keys: readonly string[]): KeyTree<Mapping> | undefined
  /** The longest mapping that the keys begin with. */
  longest(mode: VimMode, keys: readonly string[]): Mapping | undefined
}

export function createMappings(leaderNotation = '<Space>'): Mappings {
  let leader = parseKeys(leaderNotation)
  const [visual, insert] = [createKeyTree<Mapping>(), createKeyTree<Mapping>()]
  const trees: Record<VimMode, KeyTree<Mapping>> = {
    normal: createKeyTree(),
    insert,
    replace: insert,
    'operator-pending': createKeyTree(),
    visual,
    'visual-line': visual,
    'visual-block': visual,
    'command-line': createKeyTree(),
  }
  const parse = (notation: string): string[] => parseKeys(notation, leader)

  function treeOf(mode: VimMode): KeyTree<Mapping> {
    if (Object.hasOwn(trees, mode)) return trees[mode]
    throw new TypeError(`"${mode}" is not a Vim mode. Use ${Object.keys(trees).join(', ')}.`)
  }

  function resultOf(keys: readonly string[], to: string, recursive: boolean): QueuedKey[] {
    const result = parse(to)
    // Vim's rule, which lets `j` map to `jzz` without calling itself.
    const beginsWithItself = keys.every((key, index) => key === result[index])
    return result.map((key, index) => ({ key, remap: recursive && !(beginsWithItself && !index) }))
  }

  return {
    parse,
    setLeader: (notation) => void (leader = parseKeys(notation)),
    add(modes, from, to, { recursive = false, description } = {}) {
      const chosen = modes.map(treeOf)
      const keys = parse(from)
      const isFunction = typeof to === 'function'
      if (keys.length === 0) {
        throw new TypeError(
          `The mapping to ${isFunction ? 'a function' : `"${to}"`} has no keys to map from.`,
        )
      }
      const mapping: Mapping = {
        from,
        length: keys.length,
        to: isFunction ? [{ key: '', remap: false, call: to }] : resultOf(keys, to, recursive),
        description: description ?? (isFunction ? undefined : to),
      }
      for (const tree of chosen) setValue(tree, keys, mapping)
      return () => {
        for (const tree of chosen)
          if (branchAt(tree, keys)?.value === mapping) setValue(tree, keys, undefined)
      }
    },
    remove(modes, from): boolean {
      const keys = parse(from)
      const holders = modes.map(treeOf).filter((tree) => branchAt(tree, keys)?.value)
      for (const tree of holders) setValue(tree, keys, undefined)
      return holders.length > 0
    },
    clear: (modes) => modes.forEach((mode) => treeOf(mode).next.clear()),
    branch: (mode, keys) => branchAt(trees[mode], keys),
    longest(mode, keys): Mapping | undefined {
      let branch: KeyTree<Mapping> | undefined = trees[mode]
      let found: Mapping | undefined
      for (const key of keys) {
        branch = branch?.next.get(key)
        found = branch?.value ?? found
      }
      return found
    },
  }
}
