export { pathFrom } from '../keymap/plugin-host'
