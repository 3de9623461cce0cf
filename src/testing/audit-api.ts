import type { Platform } from '../index'
import type { LayoutName } from './layouts/table'

/**
 * Why a shortcut fails on a layout.
 * - `missing`: no key types its character, or the press arrives as something else.
 * - `dead-key`: its character is only on a dead key.
 * - `typing`: its keys type a character, so it either cannot fire in a text field or takes that
 *   character from the user.
 * - `collision`: the same press fires another shortcut first.
 * - `first-press`: on a Mac, Firefox and Safari recognise it only once they have seen enough of the
 *   layout, since they have no layout map.
 */
export type LayoutFaultCause = 'missing' | 'dead-key' | 'typing' | 'collision' | 'first-press'

/** One way in which a shortcut fails on some layouts. It is plain data, so a failed test prints it. */
export interface LayoutFault {
  /** In canonical form. */
  readonly shortcut: string
  /** The `id` of its binding, if that has one. */
  readonly id?: string
  readonly cause: LayoutFaultCause
  /** For a `collision`, the shortcut that fires instead. */
  readonly collidesWith?: string
  /** Where it fails, by system. */
  readonly layouts: Partial<Readonly<Record<Platform, readonly LayoutName[]>>>
  /**
   * A shortcut that works on all audited layouts, disturbs no other binding, and is not reserved by
   * a browser or a system. Undefined only if all those near this one are taken.
   */
  readonly alternative: string | undefined
  /** All of this as English sentences. */
  readonly message: string
}

/** Narrows `auditLayouts` to the keyboards that an app supports. */
export interface AuditOptions {
  /** All by default. */
  readonly layouts?: readonly LayoutName[] | undefined
  /** All three by default. */
  readonly platforms?: readonly Platform[] | undefined
}
