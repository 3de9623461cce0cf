// Not a subpath of the package: the core's entry exports the public part, and devtools uses the rest.
export { secretCallTest } from './calls'
export { createReplay } from './create-replay'
export { watchKeysBehindDialogs } from './dialogs'
export { type StoredBinding, type StoredLayer, type StoredRecording } from './format'
export { readRecording } from './read-recording'
export type {
  PlayOptions,
  PlayResult,
  Recording,
  Replay,
  ReplayDifference,
  ReplayOptions,
  ReplaySnapshot,
} from './replay-api'
export {
  bindingName,
  createSetupLog,
  isMask,
  restoreOptions,
  storedBindingsOf,
} from './stored-setup'
