import { modifierAt } from './fixed-key'
import { reportKey, type KeyReport } from './key-report'
import { createKeySender } from './key-sender'
import type { Layout } from './layout'
import type { Receiver } from './receiver'

/** Keys that move one at a time, by code, and the events that each system adds or loses. */
export interface PhysicalKeys {
  /** In the order that they went down. */
  readonly down: ReadonlySet<string>
  readonly capsLock: boolean
  /** The key that the system would auto-repeat. */
  readonly repeating: string | undefined
  /** Pushes a key down. One that is down already repeats. */
  push(code: string): KeyboardEvent
  lift(code: string): void
  /** Takes the window's focus away. The keys come up where the page cannot see it. */
  blur(): void
}

export function createPhysicalKeys(receiver: Receiver, layout: Layout): PhysicalKeys {
  const { platform } = layout
  const sender = createKeySender(receiver, platform)
  const down = new Set<string>()
  let capsLock = false
  let repeating: string | undefined

  const report = (code: string): KeyReport => reportKey(code, { down, capsLock }, layout)
  // Windows sends a left Control of its own with each move of AltGr.
  const bringsControl = (code: string): boolean =>
    platform === 'windows' && layout.hasAltGraph && code === 'AltRight'

  function pushCapsLock(): KeyboardEvent {
    const before = report('CapsLock')
    capsLock = !capsLock
    if (platform === 'linux') return sender.keydown(before, false)
    // A Mac reports the lock rather than the key: a keydown for on, and a keyup for off.
    if (platform === 'mac' && !capsLock) return sender.keyup(report('CapsLock').fields)
    return sender.keydown(report('CapsLock'), false)
  }

  return {
    down,
    get capsLock(): boolean {
      return capsLock
    },
    get repeating(): string | undefined {
      return repeating
    },
    push(code): KeyboardEvent {
      const repeat = down.has(code)
      if (bringsControl(code)) {
        const control = report('ControlLeft').fields
        sender.keydown({ fields: { ...control, ctrlKey: true }, text: undefined }, repeat)
      }
      down.add(code)
      if (code === 'CapsLock') return pushCapsLock()
      if (platform === 'windows' || !modifierAt(code)) repeating = code
      return sender.keydown(report(code), repeat)
    },
    lift(code): void {
      if (!down.delete(code)) return
      if (repeating === code) repeating = undefined
      if (bringsControl(code)) sender.keyup(report('ControlLeft').fields)
      const { fields } = report(code)
      // A Mac sends no keyup for an ordinary key while Command is down.
      const isLost =
        platform === 'mac' && (code === 'CapsLock' || (fields.metaKey && !modifierAt(code)))
      if (!isLost) sender.keyup(fields)
    },
    blur(): void {
      down.clear()
      repeating = undefined
      sender.dropAccent()
      receiver.blur()
    },
  }
}
