// What features that look at the page need of the platform.
export { pathFrom } from '../platform/place'
