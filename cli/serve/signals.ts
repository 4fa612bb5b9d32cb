/**
 * Resolves on Ctrl-C or SIGTERM. Further signals are ignored, because make and npm each pass on
 * the one that the terminal has already delivered.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve())
  })
}
