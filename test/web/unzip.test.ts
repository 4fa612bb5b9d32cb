import { readdirSync, readFileSync } from 'node:fs'
import { buildSync } from 'esbuild'
import { unzipSync, zipSync } from 'fflate'
import t from 'tap'
import { bookAsText } from '../../proto/auction/what-if.js'
import { unzip as unzipInNode } from '../../proto/tables/workbook/node-zip.js'

const FOLDER = 'test/fixtures/workbooks'

// The page is built only as one bundle, which needs a browser.
const { outputFiles } = buildSync({
  entryPoints: ['web/public/unzip.ts'],
  bundle: true,
  format: 'esm',
  write: false,
})
const { unzip } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)

async function partsOf(entries) {
  const parts = {}
  for (const { name, expand } of entries) {
    const pieces = []
    for await (const piece of expand()) pieces.push(piece)
    parts[name] = Buffer.concat(pieces).toString('latin1')
  }
  return parts
}

/** The same zip, with its directory's place given only by the Zip64 records. */
function asZip64(zip) {
  const endAt = zip.length - 22
  const end = Buffer.from(zip.subarray(endAt))
  const records = Buffer.alloc(56 + 20)
  records.writeUInt32LE(0x06064b50, 0)
  records.writeUInt32LE(44, 4)
  for (const at of [24, 32]) records.writeUInt32LE(end.readUInt16LE(10), at)
  records.writeUInt32LE(end.readUInt32LE(12), 40)
  records.writeUInt32LE(end.readUInt32LE(16), 48)
  records.writeUInt32LE(0x07064b50, 56)
  records.writeUInt32LE(endAt, 64)
  records.writeUInt32LE(1, 72)
  end.writeUInt32LE(0xffffffff, 16)
  return Buffer.concat([zip.subarray(0, endAt), records, end])
}

t.test('the page expands a workbook as the command line does', async (t) => {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith('.xlsx'))
  const zips = names.map((name) => [name, readFileSync(`${FOLDER}/${name}`)])
  for (const [name, zip] of [...zips, ['Zip64', asZip64(readFileSync(`${FOLDER}/book.xlsx`))]]) {
    t.same(await partsOf(await unzip(zip)), await partsOf(await unzipInNode(zip)), name)
  }
})

t.test('the page refuses a workbook in which a digit has changed', async (t) => {
  const read = (start) => bookAsText({ name: 'F', start, rest: [], unzip })
  const stored = Buffer.from(zipSync(unzipSync(readFileSync(`${FOLDER}/book.xlsx`)), { level: 0 }))
  t.match(await read(stored), /,100,/)
  const changed = Buffer.from(stored.toString('latin1').replace('<v>100<', '<v>900<'), 'latin1')
  await t.rejects(read(changed), /F is a damaged or incomplete workbook/)
  await t.rejects(read(stored.subarray(0, -30)), /F is a damaged or incomplete workbook/)
})
