import type { Product } from '../products/product.js'
import type { Day, Quantity, Side } from '../units.js'

/** What one portfolio has traded in one product. The net position is their difference. */
export interface Position {
  readonly product: string
  readonly portfolio: string
  readonly lastDelivery: Day
  bought: Quantity
  sold: Quantity
}

/** An agent's positions, each kept until its product's delivery has ended. */
export class Positions {
  private readonly byProduct = new Map<string, Map<string, Position>>()
  /** An agent tends to trade the same thing again, and then this spares two lookups. */
  private latest: Position | undefined = undefined

  /** A negative quantity undoes a trade. */
  add(product: Product, portfolio: string, side: Side, quantity: Quantity): void {
    let position = this.latest
    if (position?.product !== product.code || position.portfolio !== portfolio) {
      position = this.latest = this.positionIn(product, portfolio)
    }
    if (side === 'buy') position.bought += quantity
    else position.sold += quantity
  }

  has(product: string): boolean {
    return this.byProduct.has(product)
  }

  drop(product: string): void {
    this.byProduct.delete(product)
    this.latest = undefined
  }

  list(): Readonly<Position>[] {
    return [...this.byProduct.values()].flatMap((byPortfolio) => [...byPortfolio.values()])
  }

  dropDelivered(today: Day): void {
    for (const { product, lastDelivery } of this.list()) {
      if (lastDelivery < today) this.drop(product)
    }
  }

  private positionIn({ code, lastDelivery }: Product, portfolio: string): Position {
    let byPortfolio = this.byProduct.get(code)
    if (byPortfolio === undefined) this.byProduct.set(code, (byPortfolio = new Map()))
    let position = byPortfolio.get(portfolio)
    if (position === undefined) {
      position = { product: code, portfolio, lastDelivery, bought: 0, sold: 0 }
      byPortfolio.set(portfolio, position)
    }
    return position
  }
}
