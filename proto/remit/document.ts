import type { Product } from '../../core/products/product.js'
import type { RemitSettings } from '../../core/settings.js'
import { contract } from './contract.js'
import { element } from './elements.js'
import { contractId } from './identifiers.js'

const NAMESPACE = 'http://www.acer.europa.eu/REMIT/REMITTable1_V2.xsd'

export interface Table1Record {
  readonly kind: 'OrderReport' | 'TradeReport'
  readonly product: Product
  /** Its elements, after its number. */
  readonly fields: string
}

/** The schema allows no empty list. */
function* list(name: string, items: readonly string[]): Generator<string> {
  if (items.length === 0) return
  yield `<${name}>\n`
  for (const item of items) yield `${item}\n`
  yield `</${name}>\n`
}

function numbered(records: readonly Table1Record[], wanted: Table1Record['kind']): string[] {
  return records
    .filter(({ kind }) => kind === wanted)
    .map(({ kind, fields }, index) => element(kind, element('RecordSeqNumber', index + 1) + fields))
}

/** A file that stands alone, line by line: it defines each contract that its records name. */
export function* table1Document(
  records: readonly Table1Record[],
  settings: RemitSettings,
): Generator<string> {
  const products = new Map(records.map(({ product }) => [contractId(product), product]))
  const contracts = [...products.values()].map((product) => contract(product, settings))
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<REMITTable1 xmlns="${NAMESPACE}">\n`
  yield `${element('reportingEntityID', element('ace', settings.acerCode))}\n`
  yield* list('contractList', contracts)
  yield* list('OrderList', numbered(records, 'OrderReport'))
  yield* list('TradeList', numbered(records, 'TradeReport'))
  yield '</REMITTable1>\n'
}
