/** A cause rather than a class, because only the former survives the way from a worker thread. */
const CAUSE = 'archive'

/** What a client is told. The paths are for the log. */
export const ARCHIVE_UNAVAILABLE =
  'That history is in an archive segment that cannot be read. Ask the operator to restore it.'

/** A segment is away or damaged. That fails one reader's request, and must not stop the venue. */
export function archiveFault(message: string): Error {
  return new Error(message, { cause: CAUSE })
}

export function isArchiveFault(error: unknown): error is Error {
  return error instanceof Error && error.cause === CAUSE
}
