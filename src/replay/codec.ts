import type { Key, Place } from '../parser/reading'
import type { KeyEventLike } from '../platform/key-event'
import type { Context } from '../routing/binding-api'
import type { Directory } from './directory'
import type { StoredKey, StoredPlace } from './format'

const EVENT_FIELDS = [
  'key',
  'code',
  'keyCode',
  'location',
  'ctrlKey',
  'altKey',
  'shiftKey',
  'metaKey',
] as const

const truthy = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value && value.length !== 0)) as T

export const storeEvent = (event: KeyEventLike): KeyEventLike =>
  truthy(Object.fromEntries(EVENT_FIELDS.map((field) => [field, event[field]])))

// `typing` is not stored: what it decides is, as the place's `kept`.
export const storeKey = (key: Key): StoredKey => {
  const { id, name, code, mods, bit, modifier, printable, noKeyup: fleeting } = key
  const readings = key.readings.map(({ key, mods, rank }) => [key, mods, rank] as const)
  return { ...truthy({ id, name, code, mods, bit, modifier, printable, fleeting, readings }), id }
}

export const restoreKey = ({ readings = [], fleeting = false, ...key }: StoredKey): Key => ({
  name: '',
  code: '',
  mods: 0,
  bit: 0,
  modifier: false,
  printable: false,
  ...key,
  noKeyup: fleeting,
  readings: readings.map(([key, mods, rank]) => ({ key, mods, rank })),
})

export function storePlace(place: Place, directory: Directory): StoredPlace {
  const { path, text, kept, closesDialog, owners, modal } = place
  const countUpTo = (end: number): number => directory.store(path.slice(0, end)).length
  return {
    ...truthy({
      path: directory.store(path),
      text,
      kept,
      owners: countUpTo(owners),
      closesDialog,
    }),
    ...(modal && { inDialog: countUpTo(path.indexOf(modal) + 1) }),
  }
}

export function restorePlace(
  { path = [], owners = 0, inDialog, ...facts }: StoredPlace,
  directory: Directory,
): Place {
  // The dialog is no target, and so has no name. Any object in its place on the path will do.
  const modal = inDialog === undefined ? undefined : {}
  const inside = directory.restore(path.slice(0, inDialog))
  return {
    text: false,
    kept: false,
    closesDialog: false,
    ...facts,
    path:
      modal && inside[0]
        ? [...inside, modal, ...directory.restore(path.slice(inDialog))]
        : directory.restore(path),
    owners: directory.restore(path.slice(0, owners)).length,
    modal,
  }
}

/** A copy of plain JSON data. Anything else, such as an element or a cycle, gives undefined. */
export function copyJson(value: unknown): unknown {
  try {
    const text = JSON.stringify(
      value,
      function (this: Record<string, unknown>, name: string, json: unknown): unknown {
        const original = this[name]
        const isPlain =
          Array.isArray(original) ||
          !Object.getPrototypeOf(Object.getPrototypeOf(Object(original)) ?? {})
        if (original === Object(original) && !isPlain) throw new TypeError('Not plain data')
        return json
      },
    )
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** The values of a context that are plain data. What `when` made of the others is kept anyway. */
export const storeContext = (context: Context): Context =>
  Object.fromEntries(
    Object.entries(context)
      .map(([name, value]) => [name, copyJson(value)])
      .filter(([, value]) => value !== undefined),
  )
