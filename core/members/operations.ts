import { authoriseAreas, authoriseClearing } from './authorisations.js'
import { setBroker, setMandate } from './brokers.js'
import { decideChange, forgetPerson, requestChange } from './change-requests.js'
import { disqualify, liftDisqualification } from './disqualification.js'
import { setLogin } from './logins.js'
import {
  admitMembers,
  changeMember,
  joinSegment,
  leaveSegment,
  setCcpTrading,
} from './membership.js'
import { disclosePeople } from './personal-data.js'

export const MEMBER_OPERATIONS = {
  admitMembers,
  changeMember,
  joinSegment,
  leaveSegment,
  setCcpTrading,
  authoriseAreas,
  authoriseClearing,
  disqualify,
  liftDisqualification,
  setBroker,
  setMandate,
  requestChange,
  decideChange,
  forgetPerson,
  disclosePeople,
  setLogin,
}
