import type { Key, Place } from '../../parser/reading'
import type { KeyEventLike } from '../../platform/key-event'
import type { Context } from '../../routing/rule'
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

export const storeKey = (key: Key): StoredKey => ({
  ...truthy({
    ...key,
    readings: key.readings.map(({ key, mods, rank }) => [key, mods, rank] as const),
  }),
  id: key.id,
})

export const restoreKey = ({ readings = [], ...key }: StoredKey): Key => ({
  name: '',
  code: '',
  mods: 0,
  bit: 0,
  modifier: false,
  printable: false,
  fleeting: false,
  ...key,
  readings: readings.map(([key, mods, rank]) => ({ key, mods, rank })),
})

export const storePlace = (place: Place, directory: Directory): StoredPlace =>
  truthy({
    ...place,
    path: directory.store(place.path),
    owners: directory.store(place.path.slice(0, place.owners)).length,
  })

export const restorePlace = (
  { path = [], owners = 0, ...facts }: StoredPlace,
  directory: Directory,
): Place => ({
  text: false,
  secret: false,
  kept: false,
  closesDialog: false,
  ...facts,
  path: directory.restore(path),
  owners: directory.restore(path.slice(0, owners)).length,
})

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
