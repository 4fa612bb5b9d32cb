import { z } from 'zod'
import type { AgentCommand } from '../../core/commands.js'
import { isEic } from '../../core/members/eic.js'
import { MEMBER_SEGMENTS } from '../../core/members/standing.js'
import { given } from '../../core/optional.js'
import { AREAS } from '../../core/products/families.js'
import { asCode } from '../../proto/tables/characters.js'
import { euros, flag, list, oneOf, scalar, section, text } from './values.js'

export const agentName = text(
  'a name of 1 to 64 printable characters',
  /^(?!\s)\P{Cc}{1,64}(?<!\s)$/u,
)

/** Left out, it means all; an empty list means none. */
function listOrAll<Word extends string>(words: readonly Word[]): z.ZodType<Word[] | undefined> {
  return z.array(oneOf(words), 'expected a list').optional()
}

const agent = section({
  name: agentName,
  portfolios: list(agentName, (portfolio) => portfolio),
  liquidityProvider: flag.default(false),
  group: agentName.default(''),
  guarantees: euros.optional(),
  marketMaker: flag.optional(),
  eic: scalar('an EIC with the right check character', (code) =>
    isEic(asCode(code)) ? asCode(code) : undefined,
  ).optional(),
  segments: listOrAll(MEMBER_SEGMENTS),
  areas: listOrAll(AREAS),
  ccpAuthorised: flag.optional(),
}).transform((written): AgentCommand => ({
  type: 'agent',
  agent: written.name,
  portfolios: written.portfolios.length > 0 ? written.portfolios : [written.name],
  liquidityProvider: written.liquidityProvider,
  group: written.group,
  ...(written.guarantees !== undefined && { guarantees: written.guarantees }),
  ...given({
    marketMaker: written.marketMaker,
    eic: written.eic,
    segments: written.segments,
    areas: written.areas,
    ccpAuthorised: written.ccpAuthorised,
  }),
}))

export const agents = list(agent, (command) => command.agent)
