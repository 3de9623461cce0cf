import type { VimMode } from './commands'
import { branchAt, createKeyTree, setValue, type KeyTree } from './key-tree'
import { parseKeys } from './notation'
import type { QueuedKey } from './typeahead'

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
  readonly description: string
}

export interface Mappings {
  /** Returns a function that removes the mapping, unless another has replaced it. */
  add(modes: readonly VimMode[], from: string, to: string, options?: VimMapOptions): () => void
  branch(mode: VimMode, keys: readonly string[]): KeyTree<Mapping> | undefined
  /** The longest mapping that the keys begin with. */
  longest(mode: VimMode, keys: readonly string[]): Mapping | undefined
}

export function createMappings(leaderNotation: string): Mappings {
  const leader = parseKeys(leaderNotation)
  const visual = createKeyTree<Mapping>()
  const trees: Record<VimMode, KeyTree<Mapping>> = {
    normal: createKeyTree(),
    insert: createKeyTree(),
    'operator-pending': createKeyTree(),
    visual,
    'visual-line': visual,
  }
  function treeOf(mode: VimMode): KeyTree<Mapping> {
    if (Object.hasOwn(trees, mode)) return trees[mode]
    throw new TypeError(`"${mode}" is not a Vim mode. Use ${Object.keys(trees).join(', ')}.`)
  }
  return {
    add(modes, from, to, { recursive = false, description = to } = {}) {
      const chosen = modes.map(treeOf)
      const keys = parseKeys(from, leader)
      if (keys.length === 0) throw new TypeError(`The mapping to "${to}" has no keys to map from.`)
      const result = parseKeys(to, leader)
      // Vim's rule, which lets `j` map to `jzz` without calling itself.
      const beginsWithItself = keys.every((key, index) => key === result[index])
      const mapping: Mapping = {
        from,
        length: keys.length,
        to: result.map((key, index) => ({
          key,
          remap: recursive && !(beginsWithItself && !index),
        })),
        description,
      }
      for (const tree of chosen) setValue(tree, keys, mapping)
      return () => {
        for (const tree of chosen)
          if (branchAt(tree, keys)?.value === mapping) setValue(tree, keys, undefined)
      }
    },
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
