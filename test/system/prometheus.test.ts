import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { startSandbox } from '../support/server.js'

function passes(t, args, input = '') {
  const { status, stdout, stderr, error } = spawnSync('promtool', args, { input, encoding: 'utf8' })
  t.equal(status, 0, `promtool ${args[0]} ${args[1]}`, { stdout, stderr, error })
}

t.test('the alert rules are valid, and fire when they should', async (t) => {
  passes(t, ['check', 'rules', 'deploy/alerts.yml'])
  passes(t, ['test', 'rules', 'deploy/alerts.test.yml'])
})

t.test("the dashboard's queries are valid", async (t) => {
  const { panels } = JSON.parse(readFileSync('deploy/grafana-dashboard.json', 'utf8'))
  const rules = panels
    .flatMap(({ targets }) => targets)
    .map(({ expr }, index) => ({
      record: `query${index}`,
      expr: expr.replaceAll('$__rate_interval', '1m'),
    }))
  const file = join(t.testdir(), 'queries.yml')
  writeFileSync(file, JSON.stringify({ groups: [{ name: 'dashboard', rules }] }))
  passes(t, ['check', 'rules', file])
})

t.test("a venue's metrics pass the linter", async (t) => {
  const { httpPort } = await startSandbox(t)
  const metrics = await (await fetch(`http://127.0.0.1:${httpPort}/metrics`)).text()
  t.match(metrics, '# TYPE cierzo_stage_seconds histogram')
  passes(t, ['check', 'metrics'], metrics)
})
