/** Typed events, for Node and browsers alike. */
export class Emitter<Events extends Record<keyof Events, unknown[]>> {
  private readonly listeners: { [Name in keyof Events]?: ((...values: Events[Name]) => void)[] } =
    {}

  /** Gives a function that stops the listening. */
  on<Name extends keyof Events>(
    name: Name,
    listener: (...values: Events[Name]) => void,
  ): () => void {
    this.listeners[name] = [...(this.listeners[name] ?? []), listener]
    return () => {
      this.listeners[name] = this.listeners[name]?.filter((other) => other !== listener)
    }
  }

  /** A listener's error is thrown later, so that it cannot leave a frame half applied. */
  protected emit<Name extends keyof Events>(name: Name, ...values: Events[Name]): void {
    for (const listener of this.listeners[name] ?? []) {
      try {
        listener(...values)
      } catch (error) {
        queueMicrotask(() => {
          throw error
        })
      }
    }
  }
}
