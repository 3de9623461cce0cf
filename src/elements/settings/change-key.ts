import type { CommandKey, CommandSettings, Settings } from '../../settings/index'

export const isSameKey = (a: CommandKey | undefined, b: CommandKey | undefined): boolean =>
  JSON.stringify(a) === JSON.stringify(b)

/** Puts `key` in place of `old`. With no `old` it adds, and with no `key` it removes. */
export function changeKey(
  settings: Settings,
  { id, keys, enabled }: CommandSettings,
  old: CommandKey | undefined,
  key: string | undefined,
): void {
  const hasClause = (each: CommandKey): boolean =>
    each.when !== undefined || each.args !== undefined
  if (!old || !keys.some((each) => each.key === old.key && hasClause(each))) {
    if (old) settings.removeKey(id, old.key)
    if (key) settings.addKey(id, key)
    return
  }
  // Only a file can carry `when` and `args` over, or tell two entries on one key apart.
  const rules = keys
    .flatMap((each) => (!isSameKey(each, old) ? each : key ? { ...each, key } : []))
    .map((each) => ({ ...each, command: id }))
  settings.import(JSON.stringify([{ command: `-${id}` }, ...rules]))
  settings.setEnabled(id, enabled)
}
