import t from 'tap'
import { Progress } from '../../cli/progress.js'

const ERASE = '\r\x1b[K'

function watched(terminal = {}) {
  const screen = { time: 0, written: [] }
  const write = (text) => screen.written.push(text)
  const progress = new Progress('Reading', { isTTY: true, write, ...terminal }, () => screen.time)
  return { screen, progress }
}

process.env.TERM = 'xterm'

t.test('the line is drawn ten times a second at most, and erased once', async (t) => {
  const { screen, progress } = watched()
  progress.update(0, 8)
  screen.time = 99
  progress.update(1, 8)
  screen.time = 100
  progress.update(2, 8)
  progress.begin('Rows')
  progress.update(1234567)
  progress.clear()
  progress.clear()
  t.same(screen.written, [
    `${ERASE}Reading [....................] 0%`,
    `${ERASE}Reading [#####...............] 25%`,
    `${ERASE}Rows 1,234,567`,
    ERASE,
  ])
})

t.test('the line never passes 100%, nor the width of the terminal', async (t) => {
  for (const [done, total] of [
    [9, 8],
    [0, 0],
  ]) {
    const { screen, progress } = watched()
    progress.update(done, total)
    t.same(screen.written, [`${ERASE}Reading [####################] 100%`])
  }
  const { screen, progress } = watched({ columns: 12 })
  progress.update(1, 2)
  t.same(screen.written, [`${ERASE}Reading [##`])
})

t.test('a pipe gets nothing', async (t) => {
  const { screen, progress } = watched({ isTTY: undefined })
  progress.update(1, 2)
  progress.clear()
  t.same(screen.written, [])
})
