// The `VimContext` that an app's command gets.
import { fail } from '../limits'
import type { Command } from '../grammar/editing'
import type { Buffer } from '../text/buffer'
import type { VimContext } from './extensions'

export interface ExtensionParts {
  readonly buffer: Buffer
  /** Runs an app's function, which may also use the editor directly, and reports its rejection. */
  readonly callApp: (call: () => unknown) => void
  /** Runs a change and shows it, during a key or after it. */
  readonly apply: (change: () => void) => void
}

export function checkOffset({ text }: Buffer, offset: number): number {
  if (Number.isInteger(offset) && offset >= 0 && offset <= text.length) return offset
  throw new RangeError(`${offset} is no offset in a text of length ${text.length}.`)
}

export function checkRange(buffer: Buffer, from: number, to: number): void {
  if (checkOffset(buffer, from) > checkOffset(buffer, to))
    throw new RangeError(`The range from ${from} to ${to} is reversed.`)
}

export function createContext(
  { buffer, apply }: ExtensionParts,
  { mode, count, register, character }: Command,
): VimContext {
  const { text } = buffer
  return {
    mode,
    count,
    register,
    character,
    get cursor(): number {
      return buffer.cursor
    },
    text: (from = 0, to = text.length) => text.slice(from, to),
    lineAt: (offset) => ({
      from: text.lineStart(checkOffset(buffer, offset)),
      to: text.lineEnd(offset),
    }),
    replace: (from, to, inserted) =>
      apply(() => {
        checkRange(buffer, from, to)
        if (typeof inserted !== 'string')
          throw new TypeError(`replace takes a string, not ${typeof inserted}.`)
        const { cursor } = buffer
        buffer.replace(from, to, inserted)
        buffer.moveTo(
          cursor <= from ? cursor : cursor < to ? from : cursor + inserted.length - (to - from),
        )
      }),
    moveTo: (offset) => apply(() => buffer.moveTo(checkOffset(buffer, offset))),
    readRegister: (name = register) => buffer.registers.read(name)?.text,
    writeRegister: (written, name = register) =>
      apply(() => {
        if (typeof written !== 'string')
          throw new TypeError(`writeRegister takes a string, not ${typeof written}.`)
        if (name !== undefined && !/^[\w"+*-]$/.test(name))
          fail(`The register ${name} cannot be written`)
        buffer.registers.yanked(name, { text: written, linewise: written.endsWith('\n') })
      }),
    say: (message) => apply(() => (buffer.message = String(message))),
  }
}
