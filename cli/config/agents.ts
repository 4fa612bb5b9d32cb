import type { AgentCommand } from '../../core/commands.js'
import { euros, flag, list, section, text } from './values.js'

export const agentName = text(
  'a name of 1 to 64 printable characters',
  /^(?!\s)\P{Cc}{1,64}(?<!\s)$/u,
)

const agent = section({
  name: agentName,
  portfolios: list(agentName, (portfolio) => portfolio),
  liquidityProvider: flag.default(false),
  group: agentName.default(''),
  guarantees: euros.optional(),
}).transform((written): AgentCommand => ({
  type: 'agent',
  agent: written.name,
  portfolios: written.portfolios.length > 0 ? written.portfolios : [written.name],
  liquidityProvider: written.liquidityProvider,
  group: written.group,
  ...(written.guarantees !== undefined && { guarantees: written.guarantees }),
}))

export const agents = list(agent, (command) => command.agent)
