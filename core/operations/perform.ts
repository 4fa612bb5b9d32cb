import { endCuredShortfalls } from '../clearing/shortfalls.js'
import { reviewPrices } from '../prices/publication.js'
import type { MarketState } from '../state.js'
import type { OperationCommand, OperationOutcome } from './command.js'
import { Denial, deny, type Operation } from './operation.js'
import { OPERATIONS, type OperationName } from './registry.js'

/** How many of each login's latest keys are remembered. */
const RETRY_KEYS = 1000

export function performOperation(state: MarketState, command: OperationCommand): void {
  const earlier = earlierOutcome(state, command)
  const outcome = earlier ?? run(state, command)
  if (earlier === undefined && outcome.denial === undefined) {
    reviewPrices(state)
    endCuredShortfalls(state)
  }
  const { name, by } = command
  const repeated = earlier?.output !== undefined
  state.report.publish({ type: 'performed', name, login: by.login, repeated, ...outcome })
}

function earlierOutcome(
  state: MarketState,
  { by, retry }: OperationCommand,
): OperationOutcome | undefined {
  const earlier = retry && state.retries.get(by.login)?.get(retry.key)
  if (earlier === undefined) return undefined
  if (earlier.fingerprint === retry?.fingerprint) return { output: JSON.parse(earlier.output) }
  return { denial: deny('conflict', 'That idempotency key was used for another request.').details }
}

function run(state: MarketState, { name, input, by, retry }: OperationCommand): OperationOutcome {
  const operation = OPERATIONS[name as OperationName] as Operation<unknown> | undefined
  if (operation === undefined) throw new Error(`This version of Cierzo has no operation ${name}.`)
  const result = operation(state, input, by)
  // A denial changed nothing, so its key is free for another try.
  if (result instanceof Denial) return { denial: result.details }
  // As text, because the output may share objects with the state, which goes on changing.
  const output = JSON.stringify(result)
  if (retry !== undefined) {
    const keys = state.retries.get(by.login) ?? new Map()
    state.retries.set(by.login, keys.set(retry.key, { fingerprint: retry.fingerprint, output }))
    if (keys.size > RETRY_KEYS) keys.delete(keys.keys().next().value)
  }
  return { output: JSON.parse(output) }
}
