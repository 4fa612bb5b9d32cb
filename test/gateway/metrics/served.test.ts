import { createHash } from 'node:crypto'
import { appendFileSync, readdirSync, readFileSync } from 'node:fs'
import { get } from 'node:https'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import t from 'tap'
import { readDayFile } from '../../../gateway/metrics/day-file.js'
import { apiAs } from '../../support/api.js'
import { FixClient } from '../../support/fix-client.js'
import { askToken, initMarket } from '../../support/real-market.js'
import { startSandbox, startServer } from '../../support/server.js'
import { buy, trader, urlOf } from '../../support/typed-client.js'

t.test('orders show in the metrics, the latency route and the daily file', async (t) => {
  const data = t.testdir({ 'venue.yaml': 'monitoring:\n  intervalSeconds: 1\n' })
  const venue = await startSandbox(t, '--data', data, '--config', join(data, 'venue.yaml'))
  const fix = await FixClient.connect(venue.fixPort, 'A', {})
  t.teardown(() => fix.close())
  await fix.logon()
  for (let sent = 0; sent < 2; sent++) {
    fix.order('11=same|54=2|38=30|44=30|55=GMES 2703|40=2')
    await fix.next()
  }
  await (await trader(t, venue, 'B')).order(buy(10, '29.00'))

  const metrics = await (await fetch(`${urlOf(venue)}/metrics`)).text()
  const lines = metrics.split('\n')
  for (const line of [
    'cierzo_orders_total{protocol="fix"} 2',
    'cierzo_orders_total{protocol="ws"} 1',
    'cierzo_refusals_total{reason="duplicate_id"} 1',
    'cierzo_connections{protocol="fix"} 1',
    'cierzo_connections{protocol="ws"} 1',
    // At logon the sandbox admits the agent, which is a command too.
    'cierzo_stage_seconds_count{protocol="fix",stage="commit"} 3',
  ]) {
    t.ok(lines.includes(line), line)
  }

  for (const file of ['alerts.yml', 'grafana-dashboard.json']) {
    const named = readFileSync(`deploy/${file}`, 'utf8').match(/\b(cierzo|process)_\w+/g)
    const exists = (name) => lines.some((line) => line.split(/[{ ]/)[0] === name)
    t.same(
      named.filter((name) => !exists(name)),
      [],
      `every metric in ${file} exists`,
    )
  }

  const operator = await apiAs(venue, 'operator')
  let latency
  while ((latency = await operator.get('/v1/latency')).seconds === 0) await sleep(50)
  t.match(latency.series.at(-1), { series: 'loop.delay', unit: 'nanoseconds' })
  t.same(await operator.get('/healthz'), { status: 'alive' })
  t.same(await operator.get('/readyz'), { status: 'ready' })

  await venue.stop()
  let answered = 0
  for (const name of readdirSync(join(data, 'metrics'))) {
    for await (const { series, histogram } of readDayFile(join(data, 'metrics', name))) {
      if (series === 'fix.total') answered += histogram.totalCount
    }
  }
  t.equal(answered, 3)
})

t.test('a real market shows its metrics to the operator and the scraper alone', async (t) => {
  const market = initMarket(join(t.testdir(), 'market'))
  const agent = market.addLogin('alfa')
  const digest = createHash('sha256').update('scraper').digest('hex')
  appendFileSync(market.config, `monitoring:\n  scrapeTokenSha256: ${digest}\n`)
  const venue = await startServer(t, '--config', market.config)
  const status = (path, token) =>
    new Promise((resolve, reject) => {
      const headers = token ? { authorization: `Bearer ${token}` } : {}
      get(
        { host: '127.0.0.1', port: venue.httpPort, path, ca: market.ca, headers, agent: false },
        (response) => text(response).then(() => resolve(response.statusCode), reject),
      ).on('error', reject)
    })
  const tokenOf = async (login) => (await askToken(venue, login)).body.token
  const tokens = [
    '',
    'wrong',
    digest,
    await tokenOf(agent),
    await tokenOf(market.operator),
    'scraper',
  ]
  t.same(
    await Promise.all(tokens.map((token) => status('/metrics', token))),
    [401, 401, 401, 403, 200, 200],
  )
  t.same([await status('/healthz'), await status('/readyz')], [200, 200])
})
