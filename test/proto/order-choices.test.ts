import t from 'tap'
import { offeredTypes, offeredValidities } from '../../proto/order-choices.js'

const [TUESDAY, SATURDAY] = ['2027-01-12', '2027-01-16']
const spot = (phase) => ({ book: true, segment: 'spot', phase })

t.test('a ticket offers the types that the phase takes', async (t) => {
  const continuous = offeredTypes(spot('CON'), SATURDAY)
  t.same(continuous, ['simple', 'market', 'fak', 'fok', 'iceberg', 'aon'])
  t.same(offeredTypes(spot('AUC'), SATURDAY), ['simple', 'aon'])
  t.same(offeredTypes(spot('UPC'), TUESDAY), ['simple'])
  t.same(offeredTypes(spot('UPC'), SATURDAY), [])
  t.same(offeredTypes({ ...spot('UPC'), segment: 'futures' }, TUESDAY), [])
  t.same(offeredTypes({ ...spot('CON'), book: false }, TUESDAY), [])
  for (const phase of ['MAT', 'INT', 'FIN']) t.same(offeredTypes(spot(phase), TUESDAY), [], phase)
})

t.test('a ticket offers the validities that suit the phase and the type', async (t) => {
  t.same(offeredValidities(spot('CON'), 'simple'), ['session', 'extended'])
  t.same(offeredValidities(spot('CON'), 'iceberg'), ['session'])
  t.same(offeredValidities(spot('AUC'), 'simple'), ['session', 'auction', 'extended'])
  t.same(offeredValidities(spot('AUC'), 'aon'), ['session', 'auction'])
})
