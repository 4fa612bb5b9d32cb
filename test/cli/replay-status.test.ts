import t from 'tap'
import { Status } from '../../cli/replay/status.js'
import { dayOf } from '../../core/calendar/days.js'

process.env.TERM = 'xterm'

/** A status, and what the terminal's last line shows. */
function watched(resultsGoTo) {
  let text = ''
  const status = new Status({ isTTY: true, write: (more) => (text += more) }, resultsGoTo)
  const count = (rows) => Array.from({ length: rows }, () => status.countRow())
  return { status, count, shown: () => text.split('\r\x1b[K').at(-1) }
}

t.test('rows that were checked first give the replay a total', async (t) => {
  const { status, count, shown } = watched('file')
  count(1024)
  t.equal(shown(), 'Checking rows 1,024')
  count(1024)
  status.beginReplay()
  count(1024)
  status.beforeResults()
  t.equal(shown(), 'Replaying rows [##########..........] 50%')
  status.warn('look')
  t.equal(shown(), 'cierzo: warning: look\n')
})

t.test('idle days show the date, which makes way for results', async (t) => {
  const { status, count, shown } = watched('screen')
  status.beginReplay()
  count(1)
  for (let day = 1; day <= 30; day++) status.countDay(dayOf(2027, 1, day))
  t.equal(shown(), 'At 2027-01-30, replaying rows 1')
  status.beforeResults()
  t.equal(shown(), '')
})

t.test('a pipe gets the terminal to itself', async (t) => {
  const { count, shown } = watched('pipe')
  count(2048)
  t.equal(shown(), '')
})
