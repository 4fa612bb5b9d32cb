import { interruptTrading, resumeTrading } from './interruptions.js'
import { changeTimetable } from './timetable-changes.js'

export const SESSION_OPERATIONS = {
  interruptTrading,
  resumeTrading,
  changeTimetable,
}
