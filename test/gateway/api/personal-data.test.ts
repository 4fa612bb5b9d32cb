import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import t from 'tap'
import { apiAs } from '../../support/api.js'
import { startSandbox } from '../../support/server.js'

t.test('people are blocked on withdrawal, and erased after five years', async (t) => {
  const folder = t.testdir({ 'cierzo.yaml': 'agents:\n  - { name: A, segments: [futures] }\n' })
  const data = join(folder, 'data')
  const server = await startSandbox(t, '--config', join(folder, 'cierzo.yaml'), '--data', data)
  const operator = await apiAs(server, 'operator')
  const disclosed = async () =>
    (await operator.post('/v1/members/A/disclosures', { reason: 'Court order' })).contacts.map(
      ({ name }) => name,
    )
  const moveTo = async (to) => {
    await operator.post('/v1/clock', { to })
  }
  await operator.post('/v1/members/A/contacts', { name: 'Back office' })
  await operator.post('/v1/changes/1/decide', { accept: true })
  await operator.delete('/v1/members/A/segments/futures')
  t.same(await operator.get('/v1/members/A/contacts'), { contacts: [], blockedUntil: '2032-01-12' })
  t.match(await operator.request('POST', '/v1/members/A/contacts', { name: 'Desk' }), {
    status: 409,
  })
  for (let move = 0; move < 30; move++) await operator.post('/v1/clock', { minutes: 60 * 24 * 60 })
  await moveTo('2032-01-12 23:00')
  t.same(await disclosed(), ['Back office'])
  t.equal(readdirSync(join(data, 'people')).length, 1)
  await moveTo('2032-01-13 00:00')
  t.same(await disclosed(), [])
  while (readdirSync(join(data, 'people')).length > 0) await sleep(10)
})
