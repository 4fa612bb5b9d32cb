import { ByteReader } from '../format/bytes.js'
import { STATE_CLASSES, type StateClass } from './classes.js'
import { type Fields, isRecord, SMALL, TAG, TYPED_ARRAYS } from './tags.js'

interface Layout {
  readonly kind: StateClass
  readonly fields: readonly string[]
  /** A spare instance. What another has in common with it is a constant, and must not be filled. */
  twin?: Fields
}

interface KeyList {
  readonly keys: readonly string[]
  /** As JSON, since parsing gives an object the hidden class that a literal has. */
  readonly blank: string
}

/** Reads what `writeState` wrote in its exact form. A field that is not stored keeps its default. */
export function readState(bytes: Buffer): unknown {
  return new StateReader(new ByteReader(bytes)).read()
}

class StateReader {
  private readonly texts: string[] = []
  private readonly objects: unknown[] = []
  private readonly keyLists: KeyList[] = []
  private readonly layouts: Layout[] = []
  private readonly queue: [Fields, Layout][] = []

  constructor(private readonly input: ByteReader) {}

  read(): unknown {
    const root = this.value()
    const rebuilds: (() => void)[] = []
    for (const [instance, { kind, fields, twin = {} }] of this.queue) {
      for (const field of fields) {
        const value = this.value(instance[field], twin[field])
        if (field in twin) instance[field] = value
        else if (!kind.retired?.includes(field)) {
          throw new Error(`This version of Cierzo has no field ${field} in ${kind.type.name}.`)
        }
      }
      const contents = this.value()
      if (kind.rebuild) rebuilds.push(() => kind.rebuild?.(instance, contents))
    }
    for (const rebuild of rebuilds) rebuild()
    return root
  }

  /** `fresh` is what a constructor put in this place, and `twin` what it put there another time. */
  private value(fresh?: unknown, twin?: unknown): unknown {
    const { input } = this
    const tag = input.byte()
    if (tag >= SMALL) return tag - SMALL
    switch (tag) {
      case TAG.undefined:
        return undefined
      case TAG.null:
        return null
      case TAG.false:
      case TAG.true:
        return tag === TAG.true
      case TAG.int:
        return input.int()
      case TAG.double:
        return input.long()
      case TAG.bigint:
        return BigInt(input.text())
      case TAG.text:
        return this.texts[this.texts.push(input.text()) - 1]
      case TAG.knownText:
        return this.texts[this.count()]
      case TAG.record:
        return this.record(fresh, twin)
      default:
        return this.object(tag)
    }
  }

  private object(tag: number): unknown {
    switch (tag) {
      case TAG.knownObject:
        return this.objects[this.count()]
      case TAG.instance:
        return this.instance()
      case TAG.array:
        return this.filled<unknown[]>([], (array) => array.push(this.value()))
      case TAG.set:
        return this.filled(new Set(), (set) => set.add(this.value()))
      case TAG.map:
        return this.filled(new Map(), (map) => map.set(this.value(), this.value()))
      case TAG.typedArray: {
        const type = TYPED_ARRAYS[this.input.byte()]
        return this.remember(new type(new Uint8Array(this.input.block()).buffer))
      }
      default:
        throw new Error(`A value has the unknown tag ${tag}.`)
    }
  }

  private count(): number {
    return this.value() as number
  }

  private remember<Value>(object: Value): Value {
    this.objects.push(object)
    return object
  }

  private filled<Collection>(empty: Collection, add: (to: Collection) => void): Collection {
    this.remember(empty)
    for (let left = this.count(); left > 0; left--) add(empty)
    return empty
  }

  /** Fills a constructor's own object where there is one, so that its newer fields stay. */
  private record(fresh: unknown, twin: unknown): Fields {
    const { keys, blank } = (this.keyLists[this.count()] ??= this.keyList())
    if (fresh === twin || !isRecord(fresh) || !isRecord(twin)) {
      const record = this.remember(JSON.parse(blank) as Fields)
      for (const key of keys) record[key] = this.value()
      return record
    }
    this.remember(fresh)
    for (const key of keys) {
      const value = this.value(fresh[key], twin[key])
      if (Object.hasOwn(fresh, key)) fresh[key] = value
      else Object.defineProperty(fresh, key, { ...ORDINARY_FIELD, value })
    }
    return fresh
  }

  private keyList(): KeyList {
    const keys = this.input.json<string[]>()
    return { keys, blank: JSON.stringify(Object.fromEntries(keys.map((key) => [key, 0]))) }
  }

  private instance(): unknown {
    const number = this.objects.push(undefined) - 1
    const layout = (this.layouts[this.count()] ??= this.layout())
    const args: never[] = []
    for (let left = this.count(); left > 0; left--) args.push(this.value() as never)
    const instance = new layout.kind.type(...args) as Fields
    layout.twin ??= new layout.kind.type(...args) as Fields
    this.queue.push([instance, layout])
    return (this.objects[number] = instance)
  }

  private layout(): Layout {
    const name = this.input.text()
    const kind = STATE_CLASSES.get(name)
    if (kind === undefined) throw new Error(`This version of Cierzo has no class ${name}.`)
    return { kind, fields: this.input.json<string[]>() }
  }
}

/** Assigning would not do for a key such as `__proto__`. */
const ORDINARY_FIELD = { writable: true, enumerable: true, configurable: true }
