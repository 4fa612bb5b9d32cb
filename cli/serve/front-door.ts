import type { Logger } from 'pino'
import type { Market } from '../../core/market.js'
import { FrontDoor } from '../../gateway/front-door/front-door.js'
import { MarketLogins } from '../../gateway/front-door/market-logins.js'
import { Sites } from '../../gateway/front-door/sites.js'
import type { VenuePlan } from './plan.js'

/** Only a primary can `admit` a sandbox's newcomer as an agent. */
export function openFrontDoor(
  plan: VenuePlan,
  market: Market,
  log: Logger,
  admit: (agent: string) => void = () => {},
): FrontDoor {
  return new FrontDoor({
    logins: new MarketLogins(market, plan, plan.tls !== undefined),
    sites: new Sites([plan.host, ...plan.hostNames], plan.origins),
    tls: plan.tlsMaterial,
    log,
    admitStandIn: plan.settings.sandbox ? admit : undefined,
  })
}
