import type { Outcome } from '../grammar/editing'
import { CommandError } from '../limits'
import { columnOf } from '../text/columns'
import { lineNumberOf } from '../text/lines'
import { markOffset } from '../text/mark-commands'
import { redo, undo } from '../text/undo'
import { discard } from '../text/unsupported'
import { regionOf, takesWholeLine, trailing, type ExCommand, type ExTable } from './ex-command'

const LONGEST_MESSAGE = 2_000

const mark: ExCommand = {
  run({ buffer }, { range, argument }) {
    if (!/^[a-zA-Z]\s*$/.test(argument)) trailing(argument)
    buffer.marks.set(argument.trim(), buffer.text.firstNonBlank(Math.max(range.last, 0)))
  },
}

const registers: ExCommand = {
  split: takesWholeLine,
  run({ buffer }, { argument }) {
    const names = argument.replace(/\s/g, '') || '"0123456789abcdefghijklmnopqrstuvwxyz-+.:/'
    const lines = [...names].flatMap((name) => {
      const text = buffer.registers.read(name)?.text
      return text ? `"${name}  ${text.slice(0, 70).replaceAll('\n', '^J')}` : []
    })
    buffer.message = lines.join('\n') || 'The registers are empty'
  },
}

/** `:append`, `:insert` and `:change` take lines up to a `.`, which must not run as commands. */
const takesLines: ExCommand = {
  run: (_, { name }): Outcome => discard(`:${name}`, (line) => line === '.'),
}

export const OTHER_COMMANDS: ExTable = {
  'noh[lsearch]': { run: ({ buffer }) => void (buffer.searches.highlighted = undefined) },
  'u[ndo]': {
    run: ({ buffer }, { argument }) =>
      argument ? trailing(argument) : undo(buffer, { mode: 'normal' }),
  },
  'red[o]': { run: ({ buffer }) => redo(buffer, { mode: 'normal' }) },
  'star[tinsert]': {
    run({ buffer }, { bang }) {
      if (bang) buffer.moveTo(buffer.text.lineEnd(buffer.cursor))
      return 'insert'
    },
  },
  'p[rint]': {
    run({ buffer }, { range, argument, inGlobal }) {
      const { from, to } = regionOf(buffer, range, argument)
      const earlier = inGlobal && buffer.message ? `${buffer.message}\n` : ''
      buffer.message = (earlier + buffer.text.slice(from, to)).slice(0, LONGEST_MESSAGE)
      buffer.moveTo(buffer.text.firstNonBlank(to))
    },
  },
  '=': {
    run({ buffer }, { range }) {
      buffer.message = `${lineNumberOf(buffer.text, range.given ? range.last : buffer.text.length)}`
    },
  },
  'ma[rk]': mark,
  k: mark,
  marks: {
    run({ buffer }) {
      const { text, marks } = buffer
      const lines = marks.names().flatMap((name) => {
        if (marks.get(name) === undefined) return []
        const at = markOffset(buffer, name)
        return `${name}  line ${lineNumberOf(text, at)}, column ${columnOf(text, at) + 1}`
      })
      buffer.message = lines.join('\n')
    },
  },
  'delm[arks]': {
    run({ buffer: { marks } }, { argument, bang }) {
      const parts = (bang ? 'a-z' : argument).match(/\S-\S|\S/g) ?? []
      const isNamed = (name: string): boolean =>
        parts.some((part) => name >= part.charAt(0) && name <= part.slice(-1))
      for (const name of marks.names().filter(isNamed)) marks.delete(name)
    },
  },
  'reg[isters]': registers,
  'di[splay]': registers,
  'sil[ent]': {
    split: takesWholeLine,
    run({ buffer, execute }, { argument, bang, inGlobal }) {
      try {
        return execute(argument, inGlobal)
      } catch (error) {
        if (!bang || !(error instanceof CommandError)) throw error
      } finally {
        buffer.message = undefined
      }
    },
  },
  'a[ppend]': takesLines,
  'i[nsert]': takesLines,
  'c[hange]': takesLines,
}
