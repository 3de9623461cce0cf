/** Values by the keys that lead to them. */
export interface KeyTree<Value> {
  value?: Value
  readonly next: Map<string, KeyTree<Value>>
}

export const createKeyTree = <Value>(): KeyTree<Value> => ({ next: new Map() })

export function branchAt<Value>(
  tree: KeyTree<Value>,
  keys: readonly string[],
): KeyTree<Value> | undefined {
  let branch: KeyTree<Value> | undefined = tree
  for (const key of keys) branch = branch?.next.get(key)
  return branch
}

/** Sets a value, or removes it along with the branches that then lead nowhere. */
export function setValue<Value>(
  tree: KeyTree<Value>,
  [key, ...rest]: readonly string[],
  value: Value | undefined,
): void {
  if (key === undefined) {
    tree.value = value
    return
  }
  const branch = tree.next.get(key) ?? createKeyTree<Value>()
  setValue(branch, rest, value)
  if (branch.value === undefined && branch.next.size === 0) tree.next.delete(key)
  else tree.next.set(key, branch)
}

/** Every value below a branch, with the keys that are still needed to reach it. */
export const valuesBelow = <Value>(tree: KeyTree<Value> | undefined): [string[], Value][] =>
  [...(tree?.next ?? [])].flatMap(([key, branch]): [string[], Value][] => [
    ...(branch.value === undefined ? [] : [[[key], branch.value] as [string[], Value]]),
    ...valuesBelow(branch).map(([keys, value]): [string[], Value] => [[key, ...keys], value]),
  ])
