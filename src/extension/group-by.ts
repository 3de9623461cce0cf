export { groupBy } from '../keymap/plugin-host'
