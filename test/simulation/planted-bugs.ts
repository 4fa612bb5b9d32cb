// Bugs that the simulator must catch. Each is put in from outside: the product has no switch for it.
import { STATE_CLASSES } from '../../persistence/snapshot/classes.js'

/** Output is released as soon as it is sealed, and the batch is stored afterwards. */
export const EARLY_ACKNOWLEDGEMENT = {
  inCommits: (journal, process) => ({
    recordCommand: (command, time) => journal.recordCommand(command, time),
    recordEvent: (event, time) => journal.recordEvent(event, time),
    commit() {
      process.gateway.release()
      return journal.commit()
    },
  }),
}

/** The log takes an entry wherever its writer believes that it ends. */
export const MISSING_FENCE = {
  inLog: (log) => ({
    read: (from, limit) => log.read(from, limit),
    bounds: () => log.bounds(),
    publish: async (entry, last) => {
      const stored = await log.read(last + 1, Infinity)
      // A retry is still recognised, so that nothing but the fence is missing.
      if (stored.some((other) => other.equals(entry))) return true
      return log.publish(entry, last + stored.length)
    },
  }),
}

/** Runs the task while snapshots leave out one field of a class. */
export async function withoutField(className, field, task) {
  const kind = STATE_CLASSES.get(className)
  const { omitted } = kind
  kind.omitted = [...(omitted ?? []), field]
  try {
    return await task()
  } finally {
    kind.omitted = omitted
  }
}
