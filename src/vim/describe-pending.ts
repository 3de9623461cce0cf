import type { NextStep, Pending } from '../index'
import { isInsertOrReplace } from './grammar/editing'
import type { Grammar } from './grammar/grammar'
import { branchAt, valuesBelow } from './grammar/key-tree'
import type { Mappings } from './grammar/mappings'
import { isNamed, KEY_NAMES } from './grammar/notation'

const MODIFIERS: Readonly<Record<string, string>> = {
  C: 'Control',
  A: 'Alt',
  S: 'Shift',
  D: 'Meta',
}

/** A key of Vim's as a step in keychart's canonical form. */
function stepOf(key: string): string {
  if (!isNamed(key)) {
    const lower = key.toLowerCase()
    return key === ' ' ? 'Space' : key === '+' ? 'Plus' : key === lower ? key : `Shift+${lower}`
  }
  const [, prefix = '', base = ''] = /^<((?:[CASD]-)*)(.+)>$/.exec(key) ?? []
  const name = Object.keys(KEY_NAMES).find((each) => KEY_NAMES[each] === base)
  const modifiers = [...prefix].flatMap((letter) => MODIFIERS[letter] ?? [])
  return [...modifiers, name ?? (base === '+' ? 'Plus' : base)].join('+')
}

/** What is pending and what could follow, as `keymap.pending()` gives it. */
export function describePending(
  grammar: Grammar,
  mappings: Mappings,
  held: readonly string[],
): Pending | null {
  const mode = grammar.mode()
  const { keys, prefix, operator, awaiting } = grammar.partial()
  // The `j` of `jk` is almost always just typing.
  if (isInsertOrReplace(mode) || mode === 'command-line' || keys.length + held.length === 0)
    return null
  const steps = [...keys, ...held].map(stepOf)
  const name = [...prefix, ...held]
  const choices: [string[], { readonly description?: string }][] = [
    ...(held.length > 0 ? valuesBelow(mappings.branch(mode, held)) : []),
    ...(!awaiting && operator && name.length === 0
      ? [[operator.keys.slice(-1), { description: 'Whole lines' }] as (typeof choices)[number]]
      : []),
    // After a count or a register nearly anything may follow, and a list of that helps nobody.
    ...(!awaiting && (operator || name.length > 0)
      ? valuesBelow(branchAt(grammar.trees[mode], name))
      : []),
  ]
  const next = choices
    .filter(([, { description }]) => description !== '')
    .map(([rest, { description }]): NextStep => {
      const more = rest.map(stepOf)
      const shortcut = [...steps, ...more].join(' ')
      return { step: more[0] ?? '', shortcut, description, binding: undefined }
    })
  return { steps, next }
}
