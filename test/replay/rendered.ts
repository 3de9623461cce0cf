const { setImmediate } = globalThis

/** Lets React's own scheduler render, as it does in a browser. `act` would render for it. */
export async function rendered() {
  for (let task = 0; task < 5; task++) await new Promise((resolve) => setImmediate(resolve))
}
