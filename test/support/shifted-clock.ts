// A preload, for `node --import`, that gives a process another wall clock from outside. The file
// named by CLOCK_OFFSET_FILE holds the milliseconds to add, and is read at every look at the clock.
import { readFileSync } from 'node:fs'

const machineNow = Date.now
const file = process.env.CLOCK_OFFSET_FILE

Date.now = () => machineNow() + Number(readFileSync(file, 'utf8'))
