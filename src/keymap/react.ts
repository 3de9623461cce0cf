import { attempt as match, isLive, longerFrom, settled, type Attempt } from '../routing/attempt'
import type { Press } from '../routing/press'
import { remove } from '../routing/trie'
import { stateOf, type BindingRecord, type Core, type Report } from './core'
import { deliver, take, takeStep } from './deliver'
import { offer, release, removal, review } from './offer'

/** Acts on what an actor reported. */
export function react(core: Core, report: Report): void {
  if ('attempt' in report)
    return (report.type === 'waiting' ? takeStep : fallBack)(core, report.attempt)
  if (report.type === 'expired') {
    // Only the first waiter's timer counts. A real timer may fire a little before its deadline.
    const [first] = stateOf(core).waiters?.keys() ?? []
    if (first === report.rule) review(core, 'settle', Math.max(report.deadline, core.now()))
    return
  }
  const { type, press, ending, repeat } = report
  const record = press.entry.rule as BindingRecord
  if (type === 'onPress') return fire(core, press, record)
  // A handler that ends its own press still finishes before it hears of the release.
  if (press.postponed) return void press.postponed.push(() => react(core, report))
  if (type === 'onRepeat' && !repeat && !stillMatches(core, press)) return
  deliver(core, type, press, ending, repeat)
  if (type === 'onRelease' && record.spent) record.handle.unbind()
}

function fire(core: Core, press: Press, record: BindingRecord): void {
  const { attempt, stroke } = press
  const postponed: (() => void)[] = (press.postponed = [])
  deliver(core, 'onPress', press)
  press.postponed = undefined
  if (press.passed) {
    release(core, (other) => (other === press ? removal(core) : undefined))
    return attempt && passOn(core, attempt)
  }

  take(core, stroke, record)
  if (record.options.once && !press.muted) {
    record.spent = true
    if (typeof record.handler === 'function') record.handle.unbind()
    else record.entries.forEach(remove)
  }
  for (const phase of postponed) phase()
  // A binding that fires late may find its keys up already.
  release(core)
  if (attempt) rematch(core, attempt)
}

/** Only those who were in line when the key went down, and are still there, get their turn. */
function passOn(core: Core, attempt: Attempt): void {
  const waiting = new Set(attempt.longer.map(({ entry }) => entry.rule.scope))
  offer(core, {
    ...attempt,
    winners: attempt.winners.slice(1).filter((winner) => isLive(core, winner)),
    longer: waiting.size
      ? longerFrom(core, attempt.cursors, core.now()).filter(({ entry }) =>
          waiting.has(entry.rule.scope),
        )
      : [],
  })
}

/** The key completes nothing. The step before it gets its turn, and a first step is dropped. */
function fallBack(core: Core, attempt: Attempt): void {
  const { before, stroke, rest } = attempt
  if (before) offer(core, settled(core, before, [stroke, ...rest]))
  else rematch(core, attempt)
}

function rematch(core: Core, { rest }: Attempt): void {
  for (const stroke of rest) {
    stroke.taken = false
    offer(core, match(core, stroke, stateOf(core).pending))
  }
}

/** A repeat on the clock has no event to match, so the modifiers that are down have to do. */
function stillMatches(core: Core, { attempt, entry, stroke }: Press): boolean {
  const unchanged = core.mods === stroke.key.mods || entry.rule.options.ignoreModifiers
  return (
    !!unchanged && !(entry.rule as BindingRecord).spent && core.ask(entry, attempt!.stroke.event)
  )
}
