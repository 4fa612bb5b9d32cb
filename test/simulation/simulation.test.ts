import t from 'tap'
import { audit } from './auditor.js'
import { auditLimits } from './limits.js'
import { EARLY_ACKNOWLEDGEMENT, MISSING_FENCE, withoutField } from './planted-bugs.js'
import { auditReplicas } from './replicas.js'
import { simulate } from './simulation.js'

const MARKET = [
  ...['WD', 'DA', 'GM'].flatMap((name) => [
    `auction trade in ${name}`,
    `continuous trade in ${name}`,
  ]),
  ...['rejected operating_limit', 'replaced', 'answered quote', 'answered massCancel'],
  ...['removed disconnected', 'removed expired', 'removed cancelled'],
  ...['recordPayments', 'setGuarantees', 'callAuction', 'interruptTrading'],
  ...['cancelTradeAsOperator', 'removed kill_switch', 'tripped'],
]
const FAULTS = [
  ...['crash before a write', 'crash after a write', 'crash while sending', 'crash between steps'],
  ...['torn batch', 'restart from a snapshot', 'report resent', 'request resent'],
  ...['split write', 'delayed write', 'lost connection', 'silent loss'],
]
const CLUSTER_FAULTS = [
  ...['failover', 'takeover on command', 'primary paused', 'primary cut off'],
  ...['deposed primary fenced', 'unacknowledged batch dropped'],
  ...['quorum lost', 'answer lost', 'call that lands after its timeout'],
]

/** Seeds of one kind are run until each of these has happened, so that no change makes one lucky. */
async function missingAfterRuns(first, wanted) {
  let missing = wanted
  for (let seed = first; seed < first + 12 && missing.length > 0; seed += 2) {
    const { counts } = await simulate({ seed, days: 14 })
    missing = missing.filter((what) => !(what in counts))
  }
  return missing
}

/** The error of the first seed that fails. */
async function firstFailure(first, bug) {
  for (let seed = first; seed < first + 40; seed += 2) {
    const error = await simulate({ seed, days: 3, bug }).then(
      () => undefined,
      (error) => error,
    )
    if (error !== undefined) return error
  }
}

t.test('a lone venue keeps its promises through every kind of fault', async (t) => {
  t.same(await missingAfterRuns(1, [...MARKET, ...FAULTS]), [])
})

t.test('so does a cluster', async (t) => {
  t.same(await missingAfterRuns(2, [...MARKET, ...FAULTS, ...CLUSTER_FAULTS]), [])
})

t.test('the seed decides the whole run', async (t) => {
  const digest = async (seed) => (await simulate({ seed, days: 0 })).digest
  for (const seed of [1, 2]) t.equal(await digest(seed), await digest(seed))
  t.not(await digest(1), await digest(3))
})

t.test('an acknowledgement before the commit is caught, with its seed', async (t) => {
  const { cause, message } = await firstFailure(1, EARLY_ACKNOWLEDGEMENT)
  t.match(cause.check, /^(every acknowledged order survives|sequence numbers hold)$/)
  t.match(message, /^Seed (\d+) failed\..*\nRun it again: make simulate ARGS="--seed \1 --days 3"$/)
})

t.test('a field missing from the snapshot is caught', async (t) => {
  const { cause } = await withoutField('Order', 'reserved', () => firstFailure(1))
  t.match(cause.check, /^(the journal replays|replicas agree)$/)
})

t.test('a missing fence is caught', async (t) => {
  const { cause } = await firstFailure(2, MISSING_FENCE)
  t.match(cause.check, /^(replicas agree|every acknowledged order survives|sequence numbers hold)$/)
})

t.test('the auditor notices each thing that it is to check', async (t) => {
  const { steps, clients, disks } = await simulate({ seed: 4, days: 2 })
  const [client, ...others] = clients
  const { received, sent } = client
  const fill = received.findIndex((report) => report[150] === 'F')
  const auditWith = (changes) => () => audit(steps, [{ ...client, ...changes }, ...others])
  t.doesNotThrow(auditWith({}))
  t.throws(auditWith({ received: received.toSpliced(fill, 1) }), /lost or doubled/)
  t.throws(auditWith({ received: received.toSpliced(fill, 0, received[fill]) }), /lost or doubled/)
  t.throws(auditWith({ sent: sent.slice(1) }), /acts once/)
  t.throws(() => audit(steps, others), /bought equals sold/)

  const poorer = ({ command, ...step }) => ({
    ...step,
    command: { ...command, guarantees: 3_000_00 },
  })
  t.throws(() => auditLimits(steps.map(poorer)), /limits hold/)
  disks[1].batches[5] = disks[1].batches[6]
  t.throws(() => auditReplicas(disks, 10), /differ at batch 6/)
})
