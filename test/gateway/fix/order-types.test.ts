import t from 'tap'
import { ORDER_TYPES, traitsOf } from '../../../core/order-types.js'
import { readOrder } from '../../../gateway/fix/inbound/orders.js'
import { writeType } from '../../../gateway/fix/outbound/order-fields.js'
import { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { FixWriter } from '../../../proto/fix/writer.js'

t.test('every order type is read from the fields that report it', async (t) => {
  for (const orderType of ORDER_TYPES) {
    const writer = new FixWriter().begin('D').text(Tag.Side, '1')
    writeType(writer, orderType, 'session')
    if (traitsOf(orderType).hasSlices) writer.integer(Tag.MaxFloor, 10)
    writer.end()
    const message = new FixMessage()
    message.parse(writer.take())
    const place = `gateway/fix/inbound/orders.ts reads ${orderType}`
    t.hasStrict(readOrder(message, 'A', 'A'), { orderType, unsupported: '' }, place)
  }
})
