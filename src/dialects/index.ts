export { convertShortcut, type Dialect } from './convert-shortcut'
