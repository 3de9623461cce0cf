export { createKeyboard, type KeyboardOptions, type TestKeyboard } from './keyboard'
export type { LayoutName } from './layout-table'
export type { KeyboardTarget } from './receiver'
export { createTestClock, type TestClock } from './test-clock'
