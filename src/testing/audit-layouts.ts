import { validateShortcut, type Keymap, type Platform } from '../index'
import { ALT, CONTROL, META, MOD, SHIFT, shortcutText, type Step } from '../keymap/plugin-host'
import type { AuditOptions, LayoutFault } from './audit-api'
import {
  createChecker,
  dependsOnLayout,
  toShortcut,
  type Checker,
  type Problem,
  type Shortcut,
} from './check-shortcut'
import { assertKnown, layoutsOn, loadLayout } from './layout'
import { LAYOUT_NAMES, type LayoutName } from './layouts/table'

const SYSTEMS: Readonly<Record<Platform, string>> = {
  windows: 'Windows',
  mac: 'Mac',
  linux: 'Linux',
}

/**
 * Presses every shortcut of a keymap on each layout and system, and lists those that cannot be
 * pressed, or that collide with typing or with another shortcut. No handler runs.
 *
 * A shortcut is not listed for a layout on which another alternative of its binding works. Bindings
 * collide within a layer, and with the keymap's own; `when` and `target` are not looked at.
 * @example
 * expect(auditLayouts(keymap)).toEqual([])
 */
export function auditLayouts(
  keymap: Pick<Keymap, 'bindings'>,
  options: AuditOptions = {},
): LayoutFault[] {
  if (typeof keymap?.bindings !== 'function')
    throw new TypeError(`auditLayouts() needs a keymap, but got ${String(keymap)}.`)
  const checkers = checkersFor(options)
  const all = keymap
    .bindings()
    .flatMap((binding, order) => binding.keys.map((text) => toShortcut(text, binding, order)))
  // Alternatives that have been proposed, so that no two shortcuts get the same one.
  const taken = [...all]

  return all.flatMap((shortcut) => {
    const faults = faultsOf(shortcut, all, checkers)
    if (!faults.length) return []
    const alternative = findAlternative(shortcut, taken, checkers)
    if (alternative) taken.push(alternative)
    const { id } = shortcut.binding
    return faults.map((fault) => ({
      shortcut: shortcut.text,
      ...(id !== undefined && { id }),
      ...fault,
      alternative: alternative?.text,
      message: describe(shortcut.text, fault, alternative?.text),
    }))
  })
}

function checkersFor(options: AuditOptions): Checker[] {
  const { layouts = LAYOUT_NAMES, platforms = Object.keys(SYSTEMS) as Platform[] } = options
  if (
    typeof options !== 'object' ||
    Array.isArray(options) ||
    ![layouts, platforms].every(Array.isArray)
  )
    throw new TypeError("auditLayouts() takes options such as { layouts: ['de', 'fr'] }.")
  for (const name of layouts) assertKnown('layout', name, LAYOUT_NAMES)
  const checkers = [...new Set(platforms)].flatMap((platform) =>
    layoutsOn(platform)
      .filter((name) => layouts.includes(name))
      .map((name) => createChecker(loadLayout(name, platform))),
  )
  // An audit of nothing would always pass.
  if (!checkers.length) throw new RangeError('These platforms have none of these layouts.')
  return checkers
}

interface Fault extends Problem {
  readonly layouts: Partial<Record<Platform, LayoutName[]>>
}

/** The problems of one shortcut, each with the layouts that have it. */
function faultsOf(
  shortcut: Shortcut,
  all: readonly Shortcut[],
  checkers: readonly Checker[],
): Fault[] {
  const faults = new Map<string, Fault>()
  const siblings = all.filter((other) => other.binding === shortcut.binding && other !== shortcut)
  for (const { layout, problemOf } of checkers) {
    const problem = problemOf(shortcut, all)
    if (!problem || siblings.some((sibling) => !problemOf(sibling, all))) continue
    const kind = `${problem.cause} ${problem.collidesWith}`
    const fault: Fault = faults.get(kind) ?? { ...problem, layouts: {} }
    faults.set(kind, fault)
    ;(fault.layouts[layout.platform] ??= []).push(layout.name)
  }
  return [...faults.values()]
}

const withMod = (step: Step, bit: number): Step =>
  step.mods & MOD ? { ...step, mods: (step.mods ^ MOD) | bit } : step

function findAlternative(
  shortcut: Shortcut,
  all: readonly Shortcut[],
  checkers: readonly Checker[],
): Shortcut | undefined {
  const platforms = [...new Set(checkers.map(({ layout }) => layout.platform))]
  const isReserved = (text: string): boolean =>
    platforms.some((platform) =>
      validateShortcut(text, { platform }).warnings.some(({ code }) => code === 'reserved'),
    )
  // The palette and the help sheet bind their keys when they mount, which a test may not have done.
  const spaced = [...all.map(({ text }) => text), 'Mod+k', '?'].map((text) => `${text} `)
  // It must not be another shortcut on any system, nor the start of one, nor go on from one.
  const isTaken = ({ steps }: Shortcut): boolean =>
    [MOD, CONTROL, META]
      .map((bit) => `${shortcutText(steps.map((step) => withMod(step, bit)))} `)
      .some((own) => spaced.some((other) => own.startsWith(other) || other.startsWith(own)))

  for (const text of candidatesFor(shortcut, checkers)) {
    const candidate = toShortcut(text, shortcut.binding, shortcut.order)
    const isSafe =
      !isTaken(candidate) &&
      !isReserved(text) &&
      checkers.every(
        ({ problemOf, losesTo }) =>
          !problemOf(candidate, all) && !all.some((other) => losesTo(other, candidate)),
      )
    if (isSafe) return candidate
  }
}

/**
 * Shortcuts like this one, the nearest first. Each changes the steps that fail, or else the last:
 * to the same key without the Alt that types, and then to letters, those of the description first.
 */
function* candidatesFor(shortcut: Shortcut, checkers: readonly Checker[]): Generator<string> {
  const { steps, binding } = shortcut
  const fails = (step: Step): boolean =>
    checkers.some(({ problemOf }) => problemOf({ ...shortcut, steps: [step] }, []))
  const failing = steps.filter(fails)
  const changed = failing.length ? failing : steps.filter(dependsOnLayout).slice(-1)
  const withSteps = (change: (step: Step) => Step): string =>
    shortcutText(steps.map((step) => (changed.includes(step) ? change(step) : step)))
  const withoutAlt = ({ mods }: Step): number =>
    mods & ALT ? (mods & ~ALT) | SHIFT | (mods & CONTROL ? 0 : MOD) : mods

  yield withSteps((step) => ({ ...step, mods: withoutAlt(step) }))
  const words = `${binding.description ?? ''} ${binding.id ?? ''}`.toLowerCase()
  // With Mod, the letters left out edit text, reload, print, or open the developer tools.
  const letters = new Set(`${words}kebdghmosyfl`.replace(/[^a-z]|[acvxzrpiju]/g, ''))
  for (const shift of [0, SHIFT])
    for (const letter of letters)
      yield withSteps((step) => ({ mods: withoutAlt(step) | shift, keys: [letter] }))
}

function describe(
  shortcut: string,
  { cause, collidesWith, layouts }: Fault,
  alternative?: string,
): string {
  const what = {
    missing: 'cannot be pressed',
    'dead-key': 'needs a dead key',
    typing: 'collides with typing a character',
    collision: `fires ${collidesWith} instead`,
    'first-press': 'may not fire on a fresh page in Firefox and Safari',
  }[cause]
  const where = Object.entries(layouts).map(
    ([platform, names]) => `${SYSTEMS[platform as Platform]} (${names.join(', ')})`,
  )
  return `${shortcut} ${what} on ${where.join(', ')}.${alternative ? ` ${alternative} is safe.` : ''}`
}
