import type { VimCommand, VimCommands } from '../grammar/commands'
import type { Buffer } from './buffer'
import { lineBelow } from './lines'
import type { Reach } from './motions'
import { measureSelection, motionRegion, selectAgain, selectedRegion, type Extent } from './region'
import { ACTIONS, MOTIONS, OBJECTS, OPERATORS, VISUAL_OPERATORS, type Table } from './tables'

type Result = ReturnType<VimCommands['run']>

const lookUp = <Work>(table: Table<Work>, name = ''): Work | undefined =>
  (table[name] ?? table[`${name}{char}`])?.[1]

const isYank = ({ operator, action }: VimCommand): boolean => operator === 'y' || action === 'Y'
const swapsEnds = ({ mode, action }: VimCommand): boolean =>
  mode !== 'normal' && (action === 'o' || action === 'O')

/** Whether a command could change the text. */
export const edits = (command: VimCommand): boolean =>
  (command.operator ?? command.action) !== undefined && !isYank(command) && !swapsEnds(command)

/** The motion of a doubled operator. */
function overLines(buffer: Buffer, { count = 1, operator }: VimCommand): Reach | false {
  const line = lineBelow(buffer.text, buffer.cursor, count - 1)
  if (line === undefined) return false
  buffer.cursor = operator === 'y' ? Math.max(line, buffer.cursor) : buffer.text.firstNonBlank(line)
  return 'linewise'
}

function travel(buffer: Buffer, command: VimCommand): Reach | false {
  const { object, motion, wholeLines } = command
  if (wholeLines) return overLines(buffer, command)
  if (!object) return lookUp(MOTIONS, motion)?.(buffer, command) ?? false
  buffer.wantedColumn = undefined
  return lookUp(OBJECTS, object.slice(1))?.(buffer, command, object[0] === 'a') ?? false
}

/** Gives the function that carries out the grammar's commands on a buffer. */
export function createCommandRunner(buffer: Buffer): (command: VimCommand) => Result {
  let lastExtent: Extent = { breaks: 0, columns: 0 }

  function runNormal(command: VimCommand): Result {
    const action = lookUp(ACTIONS, command.action)
    if (typeof action === 'function') return action(buffer, command)
    const full = { ...command, ...action }
    buffer.anchor = buffer.cursor
    const reach = travel(buffer, full)
    const operator = lookUp(OPERATORS, full.operator)
    if (!reach || !operator) return reach !== false
    const region = motionRegion(buffer, reach)
    buffer.moveTo(region.start)
    return operator(buffer, region, full)
  }

  function runVisual(command: VimCommand): Result {
    if (swapsEnds(command)) {
      const { anchor } = buffer
      buffer.anchor = buffer.cursor
      buffer.moveTo(anchor)
      return command.mode
    }
    const operator = lookUp(OPERATORS, command.operator) ?? lookUp(VISUAL_OPERATORS, command.action)
    if (!operator) {
      const reach = travel(buffer, command)
      if (!reach || !command.object) return reach !== false
      return reach === 'linewise' ? 'visual-line' : 'visual'
    }
    const linewise = command.mode === 'visual-line'
    if (command.repeated) selectAgain(buffer, lastExtent)
    else if (!isYank(command)) lastExtent = measureSelection(buffer, linewise)
    const region = selectedRegion(buffer, linewise)
    buffer.moveTo(command.repeated ? buffer.anchor : region.start)
    return operator(buffer, region, command)
  }

  function runInsert(command: VimCommand): Result {
    const { text, cursor } = buffer
    if (command.motion) return travel(buffer, command) !== false
    if (cursor < text.length) buffer.replace(cursor, text.next(cursor), '')
  }

  return (command) => {
    if (command.mode === 'insert') return runInsert(command)
    const result = command.mode === 'normal' ? runNormal(command) : runVisual(command)
    const endsInNormal = command.mode === 'normal' || !(command.motion ?? command.object)
    if (endsInNormal && typeof result !== 'string') {
      buffer.cursor = buffer.text.onCharacter(buffer.cursor)
    }
    return result
  }
}
