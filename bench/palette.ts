// Times <keychart-palette> among 5,000 commands in Chromium, from the key to the finished layout.
import { timeInFreshPages } from './elements/time-in-fresh-pages'

await timeInFreshPages('time-palette', 'timePalette(5000)')
