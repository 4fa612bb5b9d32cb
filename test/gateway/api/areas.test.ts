import t from 'tap'
import { apiAs } from '../../support/api.js'
import { memberRow } from '../../support/members.js'
import { startSandbox } from '../../support/server.js'

const CONFIG = `logins:
  - { name: root, role: operator }
  - { name: listed, role: technical_manager, areas: [PVB] }
  - { name: everywhere, role: technical_manager }
`

t.test("a Technical Manager's login authorises only in its own areas", async (t) => {
  const directory = t.testdir({ 'market.yaml': CONFIG })
  const server = await startSandbox(t, '--config', `${directory}/market.yaml`)
  const root = await apiAs(server, 'root')
  const member = memberRow('NEW', 900)
  const { eic } = member
  await root.post('/v1/members', { rows: [member] })
  const authorise = (api, level, ...areas) =>
    api.request('POST', '/v1/authorisations', { rows: areas.map((area) => ({ eic, area, level })) })
  const levels = async () =>
    (await root.get(`/v1/authorisations/${eic}`)).authorisations.map(
      ({ area, level }) => `${area} ${level}`,
    )

  const everywhere = await apiAs(server, 'everywhere')
  t.equal((await authorise(everywhere, 'full', 'PVB', 'TVB', 'AVB')).status, 200)
  const listed = await apiAs(server, 'listed')
  t.match(await authorise(listed, 'none', 'PVB', 'TVB'), {
    status: 403,
    body: { message: "TVB is not one of this login's balancing areas.", row: 1, field: 'area' },
  })
  t.same(await levels(), ['PVB full', 'TVB full', 'AVB full'], 'no row took effect')
  t.equal((await authorise(listed, 'partial', 'PVB')).status, 200)

  const login = { login: 'made', role: 'technical_manager', areas: ['TVB'] }
  const { password } = await root.post('/v1/logins', login)
  t.equal((await authorise(await apiAs(server, 'made', password), 'none', 'AVB')).status, 403)
  t.same((await root.put('/v1/logins/made', { areas: ['AVB'] })).areas, ['AVB'])
  t.equal((await authorise(await apiAs(server, 'made', password), 'none', 'AVB')).status, 200)
  t.same(await levels(), ['PVB partial', 'TVB full'])

  t.same((await root.put('/v1/logins/listed', { readOnly: true })).areas, ['PVB'], 'they are kept')
  t.match(await root.request('POST', '/v1/logins', { ...login, login: 'other', role: 'ccp' }), {
    status: 400,
    body: { field: 'areas' },
  })
})
