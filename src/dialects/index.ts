export { convertShortcut, type ConvertOptions, type Dialect } from './convert-shortcut'
