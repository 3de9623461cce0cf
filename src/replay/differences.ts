// Compares what each event of a replay fires with what it fired when it was recorded.
import type { Notice } from '../keymap/plugin-host'
import { callName, isFiring } from './calls'
import type { StoredCall } from './format'
import type { RecordedBindings } from './recorded-bindings'
import type { ReplayDifference } from './replay-api'
import { bindingName } from './stored-setup'

export interface Comparison {
  readonly differences: readonly ReplayDifference[]
  /** From now on, calls count as the doing of this key, which fired `recorded` then. */
  begin(key: string, position: number, recorded?: readonly StoredCall[]): void
  end(): void
  noteCall(notice: Notice<'phase'>): void
  /** Whether the recorded handler of this binding passed the present key on. */
  passes(ref: number): boolean
  /** Whether a stand-in took the last key, in place of a handler of the app's. */
  wasStoodIn(): boolean
}

interface Current extends Pick<ReplayDifference, 'key' | 'position'> {
  readonly recorded: readonly StoredCall[]
  readonly now: string[]
  differs?: boolean
}

/** With `prevents`, no handler that differs is called, nor any after it. Releases always are. */
export function createComparison(
  bindings: Pick<RecordedBindings, 'is' | 'isStandIn'>,
  prevents: boolean,
): Comparison {
  const differences: ReplayDifference[] = []
  let current: Current | undefined
  let stoodIn = false
  let hasPrevented = false

  function end(): void {
    if (!current) return
    const { key, position, recorded, now, differs } = current
    if (differs || now.length < recorded.length)
      differences.push({ key, position, recorded: recorded.map(callName), now })
    current = undefined
  }

  function compare({ phase, press }: Notice<'phase'>, to: Current): void {
    const { binding } = press.shortcut
    const expected = to.recorded[to.now.length]
    if (bindings.isStandIn(binding)) return void (to.differs = stoodIn = true)
    const name = bindingName(binding)
    to.now.push(callName(phase === 'onPress' ? { name } : { name, phase }))
    to.differs ||=
      !expected ||
      (expected.phase ?? 'onPress') !== phase ||
      !bindings.is(binding, expected.binding, expected.name)
  }

  return {
    differences,
    begin(key, position, recorded = []): void {
      end()
      current = { key, position, recorded, now: [] }
      stoodIn = false
    },
    end,
    noteCall(notice): void {
      if (!current || !isFiring(notice)) return
      if (!hasPrevented) compare(notice, current)
      if (!prevents || !(hasPrevented ||= !!current.differs)) return
      Object.assign(notice, { skip: true })
      // A press that was passed on gets no further phase, so no release comes without its press.
      if (notice.phase === 'onPress') notice.press.passed = true
    },
    passes: (ref) => !!current?.recorded.some(({ binding, passed }) => binding === ref && passed),
    wasStoodIn: () => stoodIn,
  }
}
