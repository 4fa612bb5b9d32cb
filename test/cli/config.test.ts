import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { loadConfig } from '../../cli/config.js'
import { dayOf } from '../../core/calendar/days.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { InputError } from '../../proto/input-error.js'

const directory = t.testdir()
const file = join(directory, 'venue.yaml')

function load(content) {
  writeFileSync(file, content)
  return loadConfig(file)
}

/** The message of the InputError, without the file's name. */
function mistake(content) {
  try {
    load(content)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return error.message.replaceAll(`${file}, `, '').replace(`${file}: `, '')
  }
  return 'accepted'
}

t.test('with no file, or one that says nothing, every setting has its default', async (t) => {
  const defaults = loadConfig(undefined)
  t.strictSame(defaults, {
    settings: DEFAULT_SETTINGS,
    cluster: undefined,
    monitoring: { logLevel: 'info', intervalSeconds: 10, keepDays: 14 },
    agents: [],
    compId: 'CIERZO',
    host: '127.0.0.1',
    hostNames: [],
    origins: [],
    tls: undefined,
    behindTlsProxy: false,
    logins: [],
    revokedCertificates: [],
    ports: { fix: 9878, ws: 9879, http: 8080 },
    limits: {
      maxMessageBytes: 65_536,
      maxBodyBytes: 1_048_576,
      logonTimeoutMs: 10_000,
      maxUnsentBytes: 16_777_216,
      maxConnections: 4096,
    },
  })
  for (const text of ['', '# nothing yet\n', '{}', 'ports:\nagents:\n']) {
    t.strictSame(load(text), defaults)
  }
})

t.test('values are read as people write them', async (t) => {
  const { settings, agents, ports, limits } = load(`
ports: { fix: 0, ws: 0 }
limits: { messagesPerSecond: 0, maxOpenOrders: 50 }
priceWarningRange: 1.0050
timetables:
  spot: { auctionOpens: 8:00, closes: 21:30 }
calendars:
  working: { closed: [2028-02-29] }
agents:
  - name: 007
  - { name: Energía Sur, portfolios: [gas, lng], liquidityProvider: true, group: no }
`)
  t.strictSame(ports, { fix: 0, ws: 0, http: 8080 })
  t.equal(limits.messagesPerSecond, 0)
  t.strictSame(settings, {
    ...DEFAULT_SETTINGS,
    priceWarningRange: 1005,
    maxOpenOrders: 50,
    timetables: {
      ...DEFAULT_SETTINGS.timetables,
      spot: { auctionOpens: 480, auctionCloses: 570, continuousOpens: 575, closes: 1290 },
    },
    calendars: {
      ...DEFAULT_SETTINGS.calendars,
      working: { open: [], closed: [dayOf(2028, 2, 29)] },
    },
  })
  t.strictSame(JSON.parse(JSON.stringify(settings)), settings)
  t.strictSame(agents, [
    { type: 'agent', agent: '007', portfolios: ['007'], liquidityProvider: false, group: '' },
    {
      type: 'agent',
      agent: 'Energía Sur',
      portfolios: ['gas', 'lng'],
      liquidityProvider: true,
      group: 'no',
    },
  ])
})

t.test('JSON, byte-order marks and Windows line ends are fine', async (t) => {
  const json = '\uFEFF{\r\n\t"priceWarningRange": 4.35,\r\n\t"ports": {"fix": 1}\r\n}\r\n'
  for (const content of [json, Buffer.from(json, 'utf16le'), '\uFEFFpriceWarningRange: 4.35\r\n']) {
    t.equal(load(content).settings.priceWarningRange, 4350)
  }
})

t.test('a file reads the same however it was saved or typed', async (t) => {
  const clean = `# Configuración
priceWarningRange: 7.50
agents:
  - name: Energía Sur
    guarantees: 150000.50
    liquidityProvider: true
    eic: 21Y000000000025G
    segments: [spot]
timetables:
  spot:
    closes: 21:00
calendars:
  trading:
    closed: [2027-01-12]
`
  const expected = load(clean)
  t.match(expected.agents, [{ agent: 'Energía Sur', guarantees: 15_000_050 }])
  const forms = {
    'Windows-1252': Buffer.from(clean, 'latin1'),
    'UTF-16, big-endian': Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
    'UTF-16 with no mark': Buffer.from(clean, 'utf16le'),
    CR: clean.replaceAll('\n', '\r'),
    'Ctrl-Z': `${clean}\x1a`,
    'no-break spaces': clean.replaceAll(' ', '\u00a0'),
    'decomposed accents': clean.normalize('NFD'),
    capitals: clean.toUpperCase().replace('ENERGÍA SUR', 'Energía Sur'),
    'small letters': clean.toLowerCase().replace('energía sur', 'Energía Sur'),
    'names in words': clean.replace('priceWarningRange', 'price_warning range'),
    'Spanish numbers': clean.replace('7.50', '7,50').replace('150000.50', '150.000,50 €'),
    exponent: clean.replace('150000.50', '1.5000050E+05'),
    'day first': clean.replace('2027-01-12', '12/01/2027'),
    'a word for true': clean.replace('true', 'Sí'),
    seconds: clean.replace('21:00', '21:00:00'),
    'spaces in quotes': clean.replace('Energía Sur', '" Energía Sur "'),
  }
  for (const [name, content] of Object.entries(forms)) t.strictSame(load(content), expected, name)
})

t.test('what is in doubt is refused with the way out', async (t) => {
  for (const [content, expected] of [
    ['priceWarningRange: 1.500', /^line 1: priceWarningRange: .* write 1.5 or 1500$/],
    ['priceWarningRange: 1,005', /write 1.0050 or 1005$/],
    ['families: [{ name: GMES, tick: 1,50 }]', /a number with a comma in it needs quotes/],
    ['families: [{ name: gmes, lot: 5 }]', /or did you mean GMES\?/],
    ['agents: [{ name: A, segments: [futuros] }]', /did you mean futures\?$/],
    ['agents: [{ name: “A” }]', /is in curly quotes/],
    ['host: a\nHOST: b', /^line 2: HOST: this setting is given twice$/],
    ['{\n  // ours\n  "host": "a"\n}', /^line 2: a comment starts with #/],
    ['calendars: { trading: { open: [12/31/2027] } }', /has its month first/],
    [
      Buffer.from('agents:\n  - name: \xc3\xe0\xe7', 'latin1'),
      /^line 2: .* save the file as UTF-8/,
    ],
  ]) {
    t.match(mistake(content), expected)
  }
})

t.test('a standard family keeps its place and whatever is not restated', async (t) => {
  t.strictSame(
    load('families: [{ name: GQES, lot: 5, tick: 0.005 }]').settings.families,
    DEFAULT_SETTINGS.families.map((family) =>
      family.name === 'GQES' ? { ...family, lot: 5, tick: 5 } : family,
    ),
  )
})

t.test('each mistake is named with its line', async (t) => {
  for (const [text, expected] of [
    ['host: ::1\ncmpId: X', 'line 2: cmpId: no such setting; did you mean compId?'],
    [
      'agents:\n  - name: A\n  - name: B\n    grupo: G',
      'line 4: agents.grupo: no such setting; did you mean group?',
    ],
    [
      'ports:\n  __proto__: 1',
      'line 2: ports.__proto__: no such setting; the settings here are fix, ws, http',
    ],
    [
      'agents:\n  - name: A\n  - group: G',
      'line 3: agents.name: missing: give a name of 1 to 64 printable characters',
    ],
    ['agents:\n  - name: A\n  - name: A', 'line 3: agents: "A" is given twice'],
    ['agents: A', 'line 1: agents: expected a list, not "A"'],
    ['ports: 80', 'line 1: ports: expected a section with settings such as fix, not "80"'],
    ['- a', 'line 1: expected a section with settings such as compId, not a list'],
    ['ports:\n  fix:', 'line 2: ports.fix: expected a whole number from 0 to 65535, not nothing'],
    ['ports:\n  fix: 8080', 'line 1: ports: fix and http cannot share port 8080'],
    ...['https://a/ws', 'wss://a/#b', 'wss://me:secret@a', 'wss://a:99999'].map((url) => [
      `wsUrl: ${url}`,
      `line 1: wsUrl: expected an address such as wss://gas.example.com/ws, not "${url}"`,
    ]),
    ['host: 127.0.0.256', 'line 1: host: expected an IP address or a host name, not "127.0.0.256"'],
    [
      'timetables:\n  spot:\n    auctionCloses: 10:00',
      'line 2: timetables.spot: continuousOpens (09:35) must be after auctionCloses (10:00)',
    ],
    [
      'calendars:\n  trading:\n    open: [2027-01-12]\n    closed:\n      - 2027-01-12',
      'line 5: calendars.trading.closed: 2027-01-12 is also under open',
    ],
    [
      'families:\n  - { name: X, delivery: day, tradesFrom: 1, tradesUntil: 1 }',
      'line 2: families.segment: missing: the new family X needs it',
    ],
    ['host: a\nhost: b', 'line 2: this setting is given twice'],
    ['host: a\n---\nhost: b', 'line 2: a second YAML document starts'],
  ]) {
    t.equal(mistake(text), expected)
  }
})

t.test('a value is refused rather than rounded or guessed at', async (t) => {
  for (const value of ['5.0001', '0', '-1', '1e3', '100000']) {
    t.match(mistake(`priceWarningRange: ${value}`), /^line 1: priceWarningRange: expected a price/)
  }
  t.match(mistake('limits: { maxOpenOrders: 20.000 }'), /could be 20 or 20000/)
  t.match(mistake('{"agents": [{"name": "A", "group": null}]}'), /agents.group: .* not nothing/)
  t.match(mistake('timetables: { spot: { closes: 24:00 } }'), /expected a time/)
  t.match(mistake('calendars: { banking: { open: [2027-02-29] } }'), /2027 has no day 29/)
})

t.test('a family that could not trade is refused', async (t) => {
  for (const [family, expected] of [
    [
      'name: WD_TVB, delivery: month, tradesFrom: 1, tradesUntil: 1',
      'delivery: must be day for a Spot family',
    ],
    ['name: GMES, tradesFrom: 1', 'tradesFrom: must be at least tradesUntil (2)'],
    ['name: GMES, tradesUntil: 0', 'tradesUntil: may be 0 only for a day product'],
    ['name: GDAES, stopsEarly: 1', 'stopsEarly: must be 0 for a day'],
    ['name: GMES, minPrice: 2, maxPrice: 1', 'minPrice: must not be above maxPrice'],
    ['name: GMES, maxQuantity: 5', 'lot: must not be above maxQuantity (5)'],
    ['name: GMES, tick: 2, maxPrice: 1', 'tick: leaves no price between minPrice and maxPrice'],
  ]) {
    t.equal(mistake(`families: [{ ${family} }]`), `line 1: families.${expected}`)
  }
})

t.test('several mistakes come in the order of the file, ten at most', async (t) => {
  t.match(mistake('agents: 1\nhost: "?"'), /^line 1: agents.*\nline 2: host.*$/)
  const lines = mistake(`agents:\n${'  - A\n'.repeat(12)}`).split('\n')
  t.same([lines.length, lines.at(-1)], [11, 'and 2 more'])
})

t.test('a file that is no configuration is bad input', async (t) => {
  t.match(mistake('ports:\n\tfix: 1'), /^line 2: the line is indented with a tab/)
  t.match(mistake('host: !!binary aGk='), /^line 1: Unresolved tag/)
  t.match(mistake('host: *nowhere'), /Unresolved alias/)
  t.match(mistake('agents: &all [*all]'), /^line 1: agents: expected a section/)
  t.match(mistake('"\\e[2J": 1'), /^line 1: \\x1b\[2J: no such setting/)
  t.equal(mistake('#'.repeat(4 * 2 ** 20 + 1)), 'is larger than 4 MiB')
  t.throws(() => loadConfig(`${file}.absent`), { name: 'InputError', message: /no such file/ })
  t.throws(() => loadConfig(directory), { name: 'InputError', message: /directory/ })
})

t.test("the manual's examples are valid", async (t) => {
  for (const page of ['docs/configuration.md', 'docs/products.md']) {
    const examples = [...readFileSync(page, 'utf8').matchAll(/```yaml\n(.*?)```/gs)]
    t.ok(examples.length > 0)
    for (const [, example] of examples) t.equal(mistake(example), 'accepted')
  }
})
