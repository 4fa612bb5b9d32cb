/** A refusal by the venue, or a failure to reach it. `message` is a sentence for a person. */
export class CierzoError extends Error {
  override readonly name = 'CierzoError'

  constructor(
    readonly reason: string,
    message: string,
  ) {
    super(message)
  }
}

export function asCierzoError(error: unknown, reason: string): CierzoError {
  if (error instanceof CierzoError) return error
  return new CierzoError(reason, error instanceof Error ? error.message : String(error))
}
