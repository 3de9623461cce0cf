// Not a subpath of the package: the core's entry exports the public part, and devtools reads recordings.
export { createReplay } from './create-replay'
export { readRecording } from './read-recording'
export type { PlayOptions, Recording, Replay, ReplayOptions, ReplaySnapshot } from './replay-api'
