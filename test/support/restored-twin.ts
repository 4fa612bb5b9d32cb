import assert from 'node:assert/strict'
import { Market } from '../../core/market.js'
import { BatchWriter } from '../../persistence/format/batch.js'
import { stateDigest } from '../../persistence/snapshot/snapshot.js'
import { readState } from '../../persistence/snapshot/state-reader.js'
import { writeState } from '../../persistence/snapshot/state-writer.js'

/** A market that, before each operation, restores a twin of itself, which must then keep in step. */
export class TwinnedMarket extends Market {
  written = new BatchWriter()
  twinWritten = new BatchWriter()

  listen(listener) {
    super.listen((event, time) => {
      this.written.event(event, time)
      listener(event, time)
    })
  }

  apply(command, time) {
    const isOperation = command.type === 'operation'
    if (isOperation) {
      this.twin = new Market(readState(writeState(this.view, 'exact')))
      this.twin.listen((event, at) => this.twinWritten.event(event, at))
    }
    this.written.reset()
    this.twinWritten.reset()
    this.twin?.apply(structuredClone(command), time)
    super.apply(command, time)
    if (this.twin === undefined) return
    assert.ok(this.written.entries.equals(this.twinWritten.entries), 'the twin gave other events')
    if (isOperation) assert.equal(stateDigest(this.twin), stateDigest(this), command.name)
  }
}
