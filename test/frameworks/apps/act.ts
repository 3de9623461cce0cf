/** For the frameworks that render in microtasks, all of which are over by the next task. */
export async function act(action) {
  await action()
  await new Promise(setImmediate)
}
