/** Everything about the market that an operator can configure. Plain data: it is journaled. */
export interface MarketSettings {
  /** A sandbox admits anyone. A data directory is a sandbox or a real market for life. */
  readonly sandbox: boolean
}
