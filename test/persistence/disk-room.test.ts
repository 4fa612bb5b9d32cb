import t from 'tap'
import { DiskRoom } from '../../persistence/disk-room.js'

const MB = 1024 * 1024

t.test('the journal stops with a reason before its disk is full', async (t) => {
  let free = 100 * MB
  let looks = 0
  const room = new DiskRoom('journal.mdb', () => (looks++, free))
  const write = () => {
    for (;;) {
      room.claim(100_000)
      free -= 100_000
    }
  }
  t.throws(write, /journal\.mdb cannot be written, as its disk is nearly full: \d+ MB are left/)
  t.ok(free > 27 * MB && free < 33 * MB, `${free} bytes are left`)
  t.ok(looks < 25, `it looked ${looks} times`)
})

t.test('a record larger than the room is refused at once', async (t) => {
  const room = new DiskRoom('journal.mdb', () => 100 * MB)
  room.claim(1)
  t.throws(() => room.claim(90 * MB), /100 MB are left/)
  t.throws(() => new DiskRoom(t.testdir()).claim(2 ** 60), /nearly full/)
})
