// A first order over FIX, with no library: it buys 10 MWh/day of a calendar year at the market.
//   node examples/first-order.js [port] [product]
import { connect } from 'node:net'

const yearAfterNext = (new Date().getFullYear() + 2) % 100
const [port = '9878', product = `GYES ${yearAfterNext}`] = process.argv.slice(2)
const socket = connect(Number(port), '127.0.0.1').setEncoding('latin1')
let sequence = 0

const now = () => new Date().toISOString().replaceAll('-', '').replace('T', '-').slice(0, -1)

function send(type, ...fields) {
  const header = [`35=${type}`, '49=ME', '56=CIERZO', `34=${++sequence}`, `52=${now()}`]
  const body = [...header, ...fields, ''].join('\x01')
  const message = `8=FIX.4.4\x019=${body.length}\x01${body}`
  const sum = Buffer.from(message).reduce((total, byte) => total + byte, 0)
  socket.write(`${message}10=${String(sum % 256).padStart(3, '0')}\x01`)
}

function show(report) {
  if (report[150] === '0') console.log(`Accepted: buy ${report[38]} MWh/day of ${report[55]}`)
  if (report[150] === 'F') console.log(`Filled: ${report[32]} MWh/day at ${report[31]} EUR/MWh`)
  if (report[150] === '4') console.log('Removed: nobody is selling the rest')
  if (report[150] === '8') console.log(`Refused: ${report[58]}`)
}

let unread = ''
socket.on('data', (text) => {
  const messages = (unread + text).split(/(?<=\p{Cc}10=\d{3}\p{Cc})/u)
  unread = /\p{Cc}10=\d{3}\p{Cc}$/u.test(messages.at(-1)) ? '' : messages.pop()
  for (const message of messages) {
    show(Object.fromEntries(message.split('\x01').map((field) => field.split(/=(.*)/s))))
  }
})
socket.on('error', (error) => {
  console.error(`No sandbox answers on port ${port} (${error.code}). Start one with: make run`)
  process.exitCode = 1
})

send('A', '98=0', '108=30', '141=Y') // Logon
send('D', `11=first-${Date.now()}`, `55=${product}`, '54=1', '38=10', '40=1', `60=${now()}`)
send('5') // Logout
