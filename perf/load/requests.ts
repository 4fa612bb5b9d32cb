import type { Price, Quantity, Side } from '../../core/units.js'

export interface OrderRequest {
  readonly kind: 'order'
  readonly product: string
  readonly side: Side
  readonly price: Price
  readonly quantity: Quantity
  /** Set for an iceberg. */
  readonly peak?: Quantity
  readonly allOrNone?: boolean
}

export interface CancelRequest {
  readonly kind: 'cancel'
  readonly product: string
  readonly side: Side
  /** The id of the request that entered the order. */
  readonly order: number
}

export interface Quote {
  readonly product: string
  readonly bid: Price
  readonly offer: Price
  readonly quantity: Quantity
}

export interface QuoteRequest {
  readonly kind: 'quotes'
  readonly quotes: readonly Quote[]
}

export type Request = OrderRequest | CancelRequest | QuoteRequest
