export interface Message {
  readonly id: number
  readonly from: string
  readonly subject: string
  readonly body: string
  readonly time: string
  readonly unread: boolean
  readonly starred: boolean
  readonly archived: boolean
}

// prettier-ignore
const SAMPLES = [
  ['Build Bot', '09:41', 'Build 2041 passed on main', 'All checks are green. The preview is ready, and stays up for seven days.'],
  ['Uptime Monitor', '09:12', 'The API is back up', 'It was unreachable for 3 minutes from two regions. Response times are normal again.'],
  ['Dependency Bot', '08:30', 'Four updates are ready to merge', 'Three patches and one minor version. None of them changes a public type.'],
  ['Calendar', '07:00', 'Design review at 14:00', 'On the agenda: empty states, the new search field, and which keys to give the sidebar.'],
  ['Error Tracker', 'Mon', 'New error in checkout', 'A TypeError was seen 12 times since the last release, always with an empty basket.'],
  ['Billing', 'Mon', 'Your invoice for this month', 'The amount is the same as last month. There is nothing that you need to do.'],
  ['Translation Bot', 'Sun', 'German is complete', 'All 412 strings are translated. Ctrl is now Strg, and Delete is Entf.'],
  ['Certificate Service', 'Sat', 'Your certificate was renewed', 'The new one is valid for 90 days, and is already served everywhere.'],
  ['Backup Service', 'Fri', 'Weekly backup finished', 'It took 11 minutes. A trial restore matched the original.'],
  ['Release Bot', 'Thu', 'Version 3.2 is published', 'The notes list nine fixes and one new feature.'],
] as const

export const MESSAGES: readonly Message[] = SAMPLES.map(([from, time, subject, body], id) => ({
  id,
  from,
  time,
  subject,
  body,
  unread: id < 3,
  starred: id === 1 || id === 4,
  archived: id > 7,
}))
