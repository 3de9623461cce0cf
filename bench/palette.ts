// Times <keychart-palette> among 5,000 commands in Chromium, from the key to the finished layout.
// `node bench/run.mjs palette long` has longer keys, and `cold` leaves the page no idle time.
import { timeInFreshPages } from './elements/time-in-fresh-pages'

const variant = process.argv[2] ?? ''
if (!['', 'long', 'cold'].includes(variant))
  throw new Error(`There is no variant "${variant}". Choose long or cold.`)

await timeInFreshPages('time-palette', `timePalette(5000, '${variant}')`)
