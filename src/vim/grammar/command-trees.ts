import type { VimCommands, VimDefinition, VimMode, VimTable } from './commands'
import type { Definition, Editing } from './editing'
import { createKeyTree, setValue, valuesBelow, type KeyTree } from './key-tree'
import { parseKeys } from './notation'

/** `select` is `v`, `V` and `<C-v>`. `builtin` is what the grammar does itself: `.`, `q` and `@`. */
export type CommandKind = 'motion' | 'operator' | 'object' | 'action' | 'select' | 'builtin'

/** One command of the app's or of the grammar's own. */
export interface CommandEntry extends Definition {
  readonly kind: CommandKind
  readonly name: string
  readonly keys: readonly string[]
  readonly takesCharacter: boolean
}

/** The commands that each mode understands, by their keys. */
export type CommandTrees = Readonly<Record<VimMode, KeyTree<CommandEntry>>>

const CHARACTER = '{char}'
const REPEATED_BY_VIM = /^(?:g?[IJpP]|[iaAoOxXDCsSrR~uU]|<Del>|<C-[ax]>)$/

/** The keys that a browser acts on by itself in a field. Vim must do their work when it plays them. */
export const isBrowserEditingKey = (key: string): boolean =>
  /^<(?:Left|Right|Up|Down|Home|End|Del)>$/.test(key)

function readTable(kind: CommandKind, table: VimTable = [], inVisual = false): CommandEntry[] {
  if (!table || typeof table !== 'object') {
    throw new TypeError(`Vim's ${kind}s are an array or an object, not ${JSON.stringify(table)}.`)
  }
  const entries: [string, string | VimDefinition][] = Array.isArray(table)
    ? table.map((notation: string) => [notation, {}])
    : Object.entries(table)
  return entries.map(([notation, value]) => {
    const takesCharacter = notation.endsWith(CHARACTER)
    const name = takesCharacter ? notation.slice(0, -CHARACTER.length) : notation
    const keys = parseKeys(name)
    if (keys.length === 0 || /^[1-9"]$|^<Esc>$/.test(keys[0] ?? '')) {
      throw new TypeError(
        `"${notation}" cannot be a Vim ${kind}: it needs a first key other than 1 to 9, " and <Esc>.`,
      )
    }
    const repeatable =
      kind === 'operator'
        ? name !== 'y'
        : kind === 'action' && REPEATED_BY_VIM.test(name) && !(inVisual ? /o/i : /u/i).test(name)
    const definition = typeof value === 'string' ? { description: value } : value
    return { repeatable, ...definition, kind, name, keys, takesCharacter }
  })
}

/** Of two commands with the same keys, the later one counts. */
function buildTree(...tables: CommandEntry[][]): KeyTree<CommandEntry> {
  const tree = createKeyTree<CommandEntry>()
  for (const entry of tables.flat()) setValue(tree, entry.keys, entry)
  checkTypable(tree)
  return tree
}

function checkTypable(tree: KeyTree<CommandEntry>): void {
  const hidden =
    tree.value &&
    valuesBelow(tree).find(
      ([[key = '']]) => !(tree.value?.takesCharacter && key.startsWith('<C-')),
    )?.[1]
  if (hidden) {
    throw new TypeError(
      `The Vim ${hidden.kind} "${hidden.name}" can never be typed, because "${tree.value?.name}" is complete before it.`,
    )
  }
  tree.next.forEach(checkTypable)
}

export function createCommandTrees(commands: VimCommands, editing?: Editing): CommandTrees {
  const motions = readTable('motion', commands.motions)
  const operators = readTable('operator', commands.operators)
  const objects = readTable('object', commands.objects)
  const actions = readTable('action', commands.actions)
  const select = readTable('select', {
    v: 'Select',
    V: 'Select lines',
    ...(editing && { '<C-v>': 'Select a block', '<C-q>': '' }),
  })
  const macros = readTable('builtin', { 'q{char}': 'Record a macro', '@{char}': 'Play a macro' })
  const repeat = readTable('builtin', { '.': 'Repeat the last change' })
  const visualActions = readTable('action', commands.visualActions, true)
  const visual = buildTree(select, macros, motions, objects, operators, visualActions)
  const insert = editing
    ? buildTree(
        readTable('motion', editing.insertMotions),
        readTable('action', editing.insertActions),
      )
    : buildTree([...motions, ...actions].filter(({ keys }) => isBrowserEditingKey(keys.join(''))))
  const force = editing ? select.map((entry) => ({ ...entry, description: '' })) : []
  return {
    normal: buildTree(select, macros, repeat, motions, operators, actions),
    visual,
    'visual-line': visual,
    'visual-block': visual,
    'operator-pending': buildTree(force, motions, objects),
    insert,
    replace: insert,
    'command-line': createKeyTree(),
  }
}
