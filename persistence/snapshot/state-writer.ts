import { ByteWriter } from '../format/bytes.js'
import { STATE_CLASSES, type StateClass } from './classes.js'
import { type Fields, isRecord, SMALL, TAG, TYPED_ARRAYS } from './tags.js'

/**
 * `exact` keeps which objects are shared, and can be read back. `canonical` is for comparing: it
 * leaves out what a command loses as JSON, which is sharing, undefined fields and the sign of zero.
 */
export type Form = 'exact' | 'canonical'

interface Layout {
  readonly number: number
  readonly kind: StateClass
  readonly fields: readonly string[]
  /** How many fields each instance has, stored or not. */
  readonly size: number
}

export function writeState(root: unknown, form: Form): Buffer {
  return new StateWriter(form === 'canonical').write(root)
}

class StateWriter {
  private readonly out = new ByteWriter(1 << 16)
  private readonly texts = new Map<string, number>()
  private readonly objects = new Map<object, number>()
  private objectCount = 0
  private readonly keyLists = new Map<string, number>()
  private readonly layouts = new Map<unknown, Layout>()
  /** An instance's fields wait their turn here, so no chain of instances deepens the stack. */
  private readonly queue: [Fields, Layout][] = []
  private field = 'the root'

  constructor(private readonly isCanonical: boolean) {}

  write(root: unknown): Buffer {
    this.value(root)
    for (const [instance, { kind, fields }] of this.queue) {
      this.fields(instance, fields)
      this.value(kind.contents?.(instance))
    }
    return this.out.written
  }

  private value(value: unknown): void {
    const { out } = this
    switch (typeof value) {
      case 'number':
        return this.number(value)
      case 'string':
        return this.text(value)
      case 'undefined':
        return out.byte(TAG.undefined)
      case 'boolean':
        return out.byte(value ? TAG.true : TAG.false)
      case 'bigint':
        out.byte(TAG.bigint)
        return out.text(value.toString())
      case 'object':
        return value === null ? out.byte(TAG.null) : this.object(value)
      default:
        throw this.refusal(`a ${typeof value}`)
    }
  }

  private number(value: number): void {
    const { out } = this
    if ((value | 0) !== value || (Object.is(value, -0) && !this.isCanonical)) {
      out.byte(TAG.double)
      return out.long(value)
    }
    if (value >= 0 && value <= 0xff - SMALL) return out.byte(SMALL + value)
    out.byte(TAG.int)
    out.int(value)
  }

  private text(value: string): void {
    const known = this.texts.get(value)
    this.out.byte(known === undefined ? TAG.text : TAG.knownText)
    if (known !== undefined) return this.number(known)
    this.texts.set(value, this.texts.size)
    this.out.text(value)
  }

  private object(value: object): void {
    const known = this.objects.get(value)
    if (known !== undefined) {
      this.out.byte(TAG.knownObject)
      return this.number(known)
    }
    this.objects.set(value, this.objectCount++)
    if (!this.plainData(value)) this.instance(value as Fields)
    else if (this.isCanonical) this.objects.delete(value)
  }

  /** Writes the value if it is plain data, and says whether it was. */
  private plainData(value: object): boolean {
    if (isRecord(value)) this.record(value)
    else if (value.constructor === Array) this.items(TAG.array, value as unknown[])
    else if (value.constructor === Set) this.items(TAG.set, [...(value as Set<unknown>)])
    else if (value.constructor === Map) this.map(value as Map<unknown, unknown>)
    else return ArrayBuffer.isView(value) && this.typedArray(value)
    return true
  }

  private items(tag: number, items: readonly unknown[]): void {
    this.out.byte(tag)
    this.number(items.length)
    for (const item of items) this.value(item)
  }

  private map(map: Map<unknown, unknown>): void {
    this.out.byte(TAG.map)
    this.number(map.size)
    for (const [key, item] of map) {
      this.value(key)
      this.value(item)
    }
  }

  private typedArray(array: ArrayBufferView): boolean {
    const type = TYPED_ARRAYS.findIndex((candidate) => candidate === array.constructor)
    if (type < 0) return false
    this.out.byte(TAG.typedArray)
    this.out.byte(type)
    this.out.block(new Uint8Array(array.buffer, array.byteOffset, array.byteLength))
    return true
  }

  private record(record: Fields): void {
    let keys = Object.keys(record)
    if (this.isCanonical) keys = keys.filter((key) => record[key] !== undefined).sort()
    const list = JSON.stringify(keys)
    const known = this.keyLists.get(list)
    this.out.byte(TAG.record)
    this.number(known ?? this.keyLists.size)
    if (known === undefined) {
      this.keyLists.set(list, this.keyLists.size)
      this.out.json(keys)
    }
    this.fields(record, keys)
  }

  private fields(object: Fields, fields: readonly string[]): void {
    for (const field of fields) {
      this.field = field
      this.value(object[field])
    }
  }

  private instance(instance: Fields): void {
    this.out.byte(TAG.instance)
    const known = this.layouts.get(instance.constructor)
    this.number(known?.number ?? this.layouts.size)
    const layout = known ?? this.describe(instance)
    const { kind, size } = layout
    if (Object.keys(instance).length !== size) {
      throw this.refusal(`a field that only some of the class ${kind.type.name} have`)
    }
    const args = kind.argumentsOf?.(instance) ?? kind.given?.map((field) => instance[field]) ?? []
    this.number(args.length)
    for (const argument of args) this.value(argument)
    this.queue.push([instance, layout])
  }

  private describe(instance: object): Layout {
    const type = instance.constructor as StateClass['type'] | undefined
    const entry = [...STATE_CLASSES].find(([, kind]) => kind.type === type)
    if (entry === undefined) throw this.refusal(`an unregistered class, ${type?.name ?? 'unnamed'}`)
    const [name, kind] = entry
    const apart = [...(kind.given ?? []), ...(kind.omitted ?? [])]
    const fields = Object.keys(instance).filter((field) => !apart.includes(field))
    if (this.isCanonical) fields.sort()
    const layout = { number: this.layouts.size, kind, fields, size: Object.keys(instance).length }
    this.layouts.set(type, layout)
    this.out.text(name)
    this.out.json(fields)
    return layout
  }

  private refusal(what: string): Error {
    return new Error(`A snapshot cannot hold ${what}: see the state's field "${this.field}".`)
  }
}
