import type { AgentCommand } from '../../core/commands.js'
import { flag, list, section, text } from './values.js'

const name = text('a name of 1 to 64 printable characters', /^(?!\s)\P{Cc}{1,64}(?<!\s)$/u)

const agent = section({
  name,
  portfolios: list(name, (portfolio) => portfolio),
  liquidityProvider: flag.default(false),
  group: name.default(''),
}).transform((written): AgentCommand => ({
  type: 'agent',
  agent: written.name,
  portfolios: written.portfolios.length > 0 ? written.portfolios : [written.name],
  liquidityProvider: written.liquidityProvider,
  group: written.group,
}))

export const agents = list(agent, (command) => command.agent)
