// Turns an app's `commands` into `:` commands.
import { regionOf, type ExCall, type ExCommand, type ExTable } from '../ex/ex-command'
import { fail } from '../limits'
import { createContext, type ExtensionParts } from './context'
import type { VimExtensions } from './extensions'

export function extensionCommands(
  parts: ExtensionParts,
  { commands = {} }: VimExtensions,
): ExTable {
  const { buffer, callApp } = parts
  type Run = NonNullable<VimExtensions['commands']>[string]
  const toCommand = (run: Run): ExCommand => ({
    run(_, { argument, bang, range }: ExCall): void {
      const { from, to } = regionOf(buffer, range)
      const call = {
        argument: argument.trim(),
        bang,
        range: range.given ? { from, to } : undefined,
      }
      callApp(() => run(createContext(parts, { mode: 'normal' }), call))
    },
  })
  for (const [name, run] of Object.entries(commands)) {
    if (
      !/^(?:[A-Z][A-Za-z\d]*|[a-z][A-Za-z]*)(?:\[[A-Za-z]+\])?$/.test(name) ||
      typeof run !== 'function'
    ) {
      throw new TypeError(
        `The Vim command "${name}" needs a name such as Format or e[dit], and a function.`,
      )
    }
  }
  const named = (wanted: string): Run | undefined =>
    Object.entries(commands).find(
      ([name]) => name.replace(/[[\]]/g, '') === wanted || name === wanted[0],
    )?.[1]
  const missing = (name: string) => (): never => fail(`This editor has no :${name}`)
  const save = named('write') ?? missing('write')
  const write = toCommand(save)
  const quit = toCommand(named('quit') ?? missing('quit'))
  const both = toCommand((context, call) => {
    const finish = (saved: unknown): unknown =>
      saved !== false && named('quit')?.(context, { ...call, argument: '' })
    const saved = save(context, call)
    const isPromise = typeof (saved as PromiseLike<unknown> | undefined)?.then === 'function'
    return isPromise ? Promise.resolve(saved).then(finish) : finish(saved)
  })
  return {
    ...Object.fromEntries(Object.entries(commands).map(([name, run]) => [name, toCommand(run)])),
    'w[rite]': write,
    'wa[ll]': write,
    'up[date]': write,
    'q[uit]': quit,
    'qa[ll]': quit,
    'clo[se]': quit,
    'wq[all]': both,
    'x[it]': both,
    'xa[ll]': both,
  }
}
