import type { VimCommands, VimDefinition, VimMode, VimTable } from './commands'
import { createKeyTree, setValue, valuesBelow, type KeyTree } from './key-tree'
import { parseKeys } from './notation'

export type WordKind = 'motion' | 'operator' | 'object' | 'action' | 'select' | 'builtin'

/** One command of the app's or of the grammar's own. */
export interface Word extends VimDefinition {
  readonly kind: WordKind
  readonly name: string
  readonly keys: readonly string[]
  readonly takesCharacter: boolean
}

/** The words that each mode understands. */
export type Vocabulary = Readonly<Record<VimMode, KeyTree<Word>>>

const CHARACTER = '{char}'
const REPEATED_BY_VIM = /^(?:g?[IJpP]|[iaAoOxXDCsSrR~uU]|<Del>|<C-[ax]>)$/

function readTable(kind: WordKind, table: VimTable = [], inVisual = false): Word[] {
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

/** Of two words with the same keys, the later one counts. */
function plant(...tables: Word[][]): KeyTree<Word> {
  const tree = createKeyTree<Word>()
  for (const word of tables.flat()) setValue(tree, word.keys, word)
  checkReach(tree)
  return tree
}

function checkReach(tree: KeyTree<Word>): void {
  const hidden = tree.value && valuesBelow(tree)[0]?.[1]
  if (hidden) {
    throw new TypeError(
      `The Vim ${hidden.kind} "${hidden.name}" can never be typed, because "${tree.value?.name}" is complete before it.`,
    )
  }
  tree.next.forEach(checkReach)
}

export function createVocabulary(commands: VimCommands): Vocabulary {
  const motions = readTable('motion', commands.motions)
  const operators = readTable('operator', commands.operators)
  const objects = readTable('object', commands.objects)
  const actions = readTable('action', commands.actions)
  const select = readTable('select', { v: 'Select', V: 'Select lines' })
  const macros = readTable('builtin', { 'q{char}': 'Record a macro', '@{char}': 'Play a macro' })
  const repeat = readTable('builtin', { '.': 'Repeat the last change' })
  const visualActions = readTable('action', commands.visualActions, true)
  const visual = plant(select, macros, motions, objects, operators, visualActions)
  return {
    normal: plant(select, macros, repeat, motions, operators, actions),
    visual,
    'visual-line': visual,
    'operator-pending': plant(motions, objects),
    // The keys that a browser acts on by itself, which the app must do when they are played.
    insert: plant(
      [...motions, ...actions].filter(({ keys }) =>
        /^<(?:Left|Right|Up|Down|Home|End|Del)>$/.test(keys.join('')),
      ),
    ),
  }
}
