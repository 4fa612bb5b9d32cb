import type { Actor, DenialDetails } from './operation.js'

/** Makes a request take effect once, however often it is sent. */
export interface RetryKey {
  /** Chosen by the sender. */
  readonly key: string
  /** A digest of the request, which tells a retry from another request under the same key. */
  readonly fingerprint: string
}

export interface OperationCommand {
  readonly type: 'operation'
  /** One of `OPERATIONS`. */
  readonly name: string
  readonly input: unknown
  readonly by: Actor
  readonly retry?: RetryKey | undefined
}

export type OperationOutcome =
  | { readonly output: object; readonly denial?: undefined }
  | { readonly denial: DenialDetails; readonly output?: undefined }

/** The last event of every operation. It is for the one who asked, and for the audit trail. */
export type PerformedEvent = OperationOutcome & {
  readonly type: 'performed'
  readonly name: string
  readonly login: string
  /** A retry, answered as its first attempt was. */
  readonly repeated: boolean
}
