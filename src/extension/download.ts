export { download } from '../keymap/plugin-host'
