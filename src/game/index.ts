export type {
  ActionDefinition,
  ActionInputs,
  ActionMap,
  ButtonAction,
  VectorAction,
} from './actions/action-map'
export type {
  Actions,
  ActionsOptions,
  ActionsSnapshot,
  Pointer,
  TouchPoint,
} from './actions/actions-api'
export { createActions } from './actions/create-actions'
export { createMotion, type Motion, type MotionOptions } from './devices/create-motion'
export type { GamepadKey } from './devices/gamepad-names'
export { createLoop } from './loop/create-loop'
export type { Capture, CaptureOptions, Loop, LoopOptions, LoopRates, Size } from './loop/loop-api'
export { arrowsAndButtons } from './touch/arrows-and-buttons'
export { createTouchControls } from './touch/create-touch-controls'
export type { TouchControl, TouchControls, TouchControlsOptions } from './touch/touch-api'
export type { Vector } from './vector'
