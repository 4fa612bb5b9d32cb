// What every outside engine must be able to do. `seller` and `buyer` are two initiators of it.
import { fixTime, pick } from '../../support/fix-text.js'

const PRODUCT = '55=GMES 2703'

/** The opening auction closes eight seconds after the venue starts. */
export const SHORT_CALL = ['--sandbox', '--at', '2027-01-12 09:29:52']

export function order(client, fields, type = 'D') {
  client.send(type, `${fields}|${PRODUCT}|60=${fixTime()}`)
}

/** An execution report as `id ExecType OrdStatus [quantity@price] leaves N`. */
export function summary(message) {
  if (message[35] !== '8') return pick(message, 35, 11, 41, 434, 112, 372, 371)
  const fill = message[150] === 'F' ? ` ${message[32]}@${message[31]}` : ''
  return `${message[11]} ${message[150]} ${message[39]}${fill} leaves ${message[151]}`
}

/** Checks that the client's next messages are these, and gives them. */
export async function hears(t, client, ...expected) {
  const messages = await client.inbox.take(expected.length)
  t.same(messages.map(summary), expected, expected[0])
  return messages
}

/** Needs a sandbox in continuous trading. Each step leaves the book empty. */
export async function tradeEveryType(t, seller, buyer) {
  async function offer(id, fields) {
    order(seller, `11=${id}|54=2|38=50|40=2|44=30|${fields}`)
    const [report] = await hears(t, seller, `${id} 0 0 leaves 50`)
    return report
  }

  await offer('simple', '59=0')
  order(buyer, '11=extended|54=1|38=20|40=2|44=30.5|59=1')
  await hears(t, buyer, 'extended 0 0 leaves 20', 'extended F 2 20@30.00 leaves 0')
  order(buyer, '11=market|54=1|38=10|40=1')
  await hears(t, buyer, 'market 0 0 leaves 10', 'market F 2 10@30.00 leaves 0')
  order(buyer, '11=killed|54=1|38=30|40=2|44=30|59=4')
  await hears(t, buyer, 'killed 0 0 leaves 30', 'killed 4 4 leaves 0')
  order(buyer, '11=fok|54=1|38=10|40=2|44=30|59=4')
  await hears(t, buyer, 'fok 0 0 leaves 10', 'fok F 2 10@30.00 leaves 0')
  order(buyer, '11=fak|54=1|38=30|40=2|44=30|59=3')
  await hears(t, buyer, 'fak 0 0 leaves 30', 'fak F 1 10@30.00 leaves 20', 'fak 4 4 leaves 0')
  await hears(
    t,
    seller,
    'simple F 1 20@30.00 leaves 30',
    'simple F 1 10@30.00 leaves 20',
    'simple F 1 10@30.00 leaves 10',
    'simple F 2 10@30.00 leaves 0',
  )

  await offer('iceberg', '111=30')
  order(buyer, '11=aon|54=1|38=50|40=2|44=30|18=G')
  await hears(
    t,
    buyer,
    'aon 0 0 leaves 50',
    'aon F 1 30@30.00 leaves 20',
    'aon F 2 20@30.00 leaves 0',
  )
  await hears(t, seller, 'iceberg F 1 30@30.00 leaves 20', 'iceberg F 2 20@30.00 leaves 0')

  const block = await offer('block', '18=G')
  order(buyer, `11=take|54=1|38=50|40=D|44=30|117=${block[198]}`)
  await hears(t, buyer, 'take 0 0 leaves 50', 'take F 2 50@30.00 leaves 0')
  await hears(t, seller, 'block F 2 50@30.00 leaves 0')
}

/** Replace, status and cancel, and then every way in which the venue says no. */
export async function manageOrders(t, client) {
  order(client, '11=first|54=1|38=10|40=2|44=29')
  order(client, '11=second|41=first|54=1|38=20|40=2|44=29.5', 'G')
  client.send('H', `11=second|54=1|${PRODUCT}`)
  order(client, '11=cancel|41=second|54=1|38=20', 'F')
  await hears(
    t,
    client,
    'first 0 0 leaves 10',
    'second 5 0 leaves 20',
    'second I 0 leaves 20',
    'cancel 4 4 leaves 0',
  )

  order(client, '11=odd|54=1|38=15|40=2|44=29')
  const [refusal] = await hears(t, client, 'odd 8 8 leaves 0')
  t.match(refusal[58], /^bad_quantity/)
  order(client, '11=late|41=second|54=1|38=20', 'F')
  await hears(t, client, '35=9|11=late|41=second|434=1')
  order(client, '11=third|41=none|54=1|38=20|40=2|44=29', 'G')
  await hears(t, client, '35=9|11=third|41=none|434=2')
  client.send('H', `11=none|54=1|${PRODUCT}`)
  await hears(t, client, 'none I 8 leaves 0')
  client.send('M', '66=list')
  await hears(t, client, '35=j|372=M')
  order(client, '11=sideless|38=10|40=2|44=29')
  await hears(t, client, '35=3|372=D|371=54')
}

/** Shows that nothing more was on its way, logs out, and checks that nothing was objected to. */
export async function leave(t, client) {
  client.send('1', '112=LAST')
  await hears(t, client, '35=0|112=LAST')
  client.logout()
  await hears(t, client, '35=5')
  t.same(client.complaints, [], 'the engine accepted every message')
}

/** Needs a sandbox started with `SHORT_CALL`. */
export async function tradeInAuction(t, seller, buyer) {
  order(seller, '11=call-sell|54=2|38=50|40=2|44=30|59=2')
  await hears(t, seller, 'call-sell 0 0 leaves 50')
  order(buyer, '11=call-buy|54=1|38=20|40=2|44=30|59=2')
  await hears(t, buyer, 'call-buy 0 0 leaves 20', 'call-buy F 2 20@30.00 leaves 0')
  await hears(t, seller, 'call-sell F 1 20@30.00 leaves 30', 'call-sell C C leaves 0')
}
