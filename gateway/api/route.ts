import type { z } from 'zod'
import type { Market } from '../../core/market.js'
import type { Actor, Role } from '../../core/operations/operation.js'
import type { InputOf, OperationName, OutputOf } from '../../core/operations/registry.js'
import type { MarketState } from '../../core/state.js'
import type { Documents } from '../../persistence/documents/documents.js'
import type { History } from '../../persistence/history/history.js'
import type { Journal } from '../../persistence/journal.js'
import type { VenueServices } from './routes/venue.js'
import type { People } from '../../persistence/people.js'
import type { MarketLogins } from '../front-door/market-logins.js'
import type { Monitor } from '../metrics/monitor.js'

/** The parts of the venue that routes use. */
export interface Services {
  readonly journal: Journal
  readonly history: History
  readonly documents: Documents
  readonly venue: VenueServices
  readonly logins: MarketLogins
  readonly people: People
  readonly monitor: Monitor
}

/** One request. Whatever a route answers is sent once all that it saw is durable. */
export interface Call {
  /** On a public route with no token, a login with no name and no agents. */
  readonly caller: Actor
  readonly market: Market
  /** For reading only: every change is an operation. */
  readonly state: Readonly<MarketState>
  readonly services: Services
  /** Journals and performs the request's one operation. A denial is thrown as an HttpError. */
  perform<Name extends OperationName>(name: Name, input: InputOf<Name>): OutputOf<Name>
}

/** From this one description come the route, its OpenAPI entry and its `cierzo admin` command. */
export interface Route<
  Input extends z.ZodObject = z.ZodObject,
  Output extends z.ZodType = z.ZodType,
> {
  /** The two words after `cierzo admin`, such as `members admit`. */
  readonly command: string
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE'
  /** As `/v1/members/:agent`. */
  readonly path: string
  /** Lower case, with no full stop. */
  readonly summary: string
  /** `public` needs no token. A read-only login may only GET. */
  readonly roles: readonly Role[] | 'public'
  /** The path's parameters, with the query of a GET or DELETE, or else the body. */
  readonly input: Input
  /** Encodes the answer, and drops whatever it does not name. */
  readonly output: Output
  /** A valid input, as a client would send it. */
  readonly example: z.input<Input>
  /** Whether `input.rows` is a list of flat objects that may come as a table file, all or none. */
  readonly imports?: boolean
  /** The media type of a route that answers with a file. Its `output` is then `fileAnswer`. */
  readonly file?: 'application/xml' | 'text/html'
  handle(input: z.output<Input>, call: Call): Answer<Output> | Promise<Answer<Output>>
}

type DeepReadonly<Value> = Value extends object
  ? { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
  : Value

type Answer<Output extends z.ZodType> = DeepReadonly<z.output<Output>>

export function route<Input extends z.ZodObject, Output extends z.ZodType>(
  description: Route<Input, Output>,
): Route {
  return description as unknown as Route
}
