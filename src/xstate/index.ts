export type { ActorShortcut, ActorShortcuts, EventFromPress, MachineActor } from './actor-api'
export { bindActor } from './bind-actor'
