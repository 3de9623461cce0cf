/** Real touches, through the browser's input pipeline. Each call lists the fingers that change or stay. */
export async function touchscreen(page) {
  const session = await page.context().newCDPSession(page)
  return (type, ...fingers) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: fingers.map(([id, x, y]) => ({ id, x, y })),
    })
}
