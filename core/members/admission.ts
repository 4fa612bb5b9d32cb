import { changeEic } from './former-eics.js'
import type { AgentCommand } from '../commands.js'
import { AREAS } from '../products/families.js'
import { setOpeningGuarantee } from '../risk/guarantees.js'
import type { MarketState } from '../state.js'
import { Agent } from './agent.js'
import { ALWAYS } from './day-ranges.js'
import { madeUpEic } from './eic.js'
import { cancelBarredOrders } from './enforcement.js'
import { madeUpParticulars } from './particulars.js'
import { authorisedIn, MEMBER_SEGMENTS } from './standing.js'

/** An agent with no rights yet. */
export function addAgent(state: MarketState, name: string): Agent {
  const agent = new Agent(name)
  state.agents.set(name, agent)
  if (state.settings.sandbox) {
    agent.eic = madeUpEic(state.agents.size)
    agent.particulars = madeUpParticulars(name, state.agents.size)
    setOpeningGuarantee(state, agent, 'spot')
    setOpeningGuarantee(state, agent, 'auctions')
  }
  return agent
}

export function setGroup(agent: Agent, group: string): void {
  if (agent.group === group) return
  const orders = agent.orders.list()
  for (const order of orders) order.listing.book.discountForParty(order)
  agent.group = group
  for (const order of orders) order.listing.book.countForParty(order)
}

/**
 * Every start states the configuration's agents again. Only what differs from the last statement
 * is applied, so that a restart undoes nothing that the operator has changed since.
 */
export function admitAgent(state: MarketState, command: AgentCommand): void {
  const agent = state.agents.get(command.agent) ?? addAgent(state, command.agent)
  const { configured } = agent
  const isNews = (field: keyof AgentCommand): boolean =>
    configured === undefined || JSON.stringify(configured[field]) !== JSON.stringify(command[field])
  agent.configured = command
  if (isNews('portfolios')) agent.portfolios = command.portfolios
  if (isNews('liquidityProvider')) agent.liquidityProvider = command.liquidityProvider
  if (isNews('marketMaker')) agent.marketMaker = command.marketMaker ?? false
  if (isNews('group')) setGroup(agent, command.group)
  if (isNews('guarantees')) setOpeningGuarantee(state, agent, 'spot', command.guarantees)
  if (isNews('eic')) changeEic(state, agent, command.eic ?? agent.eic)
  if (isNews('segments')) agent.segments = command.segments ?? MEMBER_SEGMENTS
  if (isNews('areas')) agent.authorisations = authorisedIn(command.areas ?? AREAS, ALWAYS)
  if (isNews('ccpAuthorised')) agent.ccpDays = command.ccpAuthorised === false ? [] : [ALWAYS]
  if (isNews('segments') || isNews('areas') || isNews('ccpAuthorised')) {
    cancelBarredOrders(state, agent)
  }
}
