import {
  isInsertOrReplace,
  isVisual,
  type Command,
  type Outcome,
  type Prompt,
} from '../grammar/editing'
import type { Buffer, Extent } from './buffer'
import { lineBelow } from './lines'
import type { MotionType } from './motions'
import { measureSelection, motionRegion, repeatedRegion, selectedRegion } from './region'
import { askForPattern } from './search'
import { selectCounted } from './selection'
import type { Table, Tables } from './table'
import { discard, discardDigraph, expressionRegister } from './unsupported'

const lookUp = <Work>(table: Table<Work>, name = ''): Work | undefined =>
  (table[name] ?? table[`${name}{char}`])?.[1]

const isYank = ({ operator, action }: Command): boolean => operator === 'y' || action === 'Y'

/** The motion of a doubled operator. */
function overLines(buffer: Buffer, { count = 1, operator }: Command): MotionType | false {
  const line = lineBelow(buffer.text, buffer.cursor, count - 1)
  if (line === undefined) return false
  buffer.cursor = operator === 'y' ? Math.max(line, buffer.cursor) : buffer.text.firstNonBlank(line)
  return 'linewise'
}

/** Gives the function that carries out the grammar's commands on a buffer. */
export function createCommandRunner(
  buffer: Buffer,
  tables: Tables,
  askForExLine: (run: (line: string) => Outcome) => Prompt,
): (command: Command) => Outcome {
  /** The size of the last visual change, which `.` repeats. A yank in between does not count. */
  let changedExtent: Extent | undefined

  function move(command: Command): MotionType | false {
    const { object, motion, wholeLines } = command
    if (wholeLines) return overLines(buffer, command)
    if (!object) return lookUp(tables.motions, motion)?.(buffer, command) ?? false
    buffer.wantedColumn = undefined
    return lookUp(tables.objects, object)?.(buffer, command) ?? false
  }

  function runNormal(command: Command): Outcome {
    const action = lookUp(tables.actions, command.action)
    if (typeof action === 'function') return action(buffer, command)
    const full = { ...command, ...action }
    buffer.anchor = buffer.cursor
    const type = move(full)
    const operator = lookUp(tables.operators, full.operator)
    if (type && !operator && /^g[nN]$/.test(full.motion ?? '')) return (buffer.selecting = 'visual')
    if (!type || !operator) return type !== false
    const region = motionRegion(buffer, type, full.force)
    buffer.moveTo(region.start)
    return operator(buffer, region, full)
  }

  function runVisual(command: Command): Outcome {
    const { mode } = command
    const action =
      command.action === 'v' ? selectCounted : lookUp(tables.visualActions, command.action)
    if (action) return action(buffer, command)
    const operator =
      lookUp(tables.operators, command.operator) ?? lookUp(tables.visualOperators, command.action)
    if (!operator) {
      const type = move(command)
      if (!type || !command.object) return type !== false
      if (type === 'linewise') return 'visual-line'
      // Word and quote objects keep a block a block.
      return mode === 'visual-block' && /[wW"'`]$/.test(command.object) ? mode : 'visual'
    }
    const repeated = command.repeated ? changedExtent : undefined
    if (!repeated) buffer.lastExtent = measureSelection(buffer, mode)
    if (!repeated && !isYank(command)) changedExtent = buffer.lastExtent
    const region = repeated ? repeatedRegion(buffer, repeated) : selectedRegion(buffer, mode)
    buffer.endSelection()
    buffer.moveTo(region.start)
    return operator(buffer, region, command)
  }

  function runInsert(command: Command): Outcome {
    if (command.motion) return move(command) !== false
    if (command.action?.startsWith('<C-r>') && command.character === '=') return discard('<C-r>=')
    return lookUp(tables.insertActions, command.action)?.(buffer, command)
  }

  return function run(command): Outcome {
    const { mode, motion, action, line, character } = command
    buffer.origin = buffer.cursor
    if (isInsertOrReplace(mode)) return runInsert(command)
    if (action === '"=') return expressionRegister()
    if (action === 'q') return /[:/?]/.test(character ?? '') && discard(`q${character}`)
    const runWith = (typed: string): Outcome => run({ ...command, line: typed })
    if ((motion === '/' || motion === '?') && line === undefined)
      return askForPattern(buffer, motion, runWith)
    if (/^[fFtT]<C-k>$/.test(motion ?? '')) return discardDigraph()
    if (motion === ':' && line === undefined) return askForExLine(runWith)
    return isVisual(mode) ? runVisual(command) : runNormal(command)
  }
}
