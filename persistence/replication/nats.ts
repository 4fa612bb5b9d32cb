import { connect, type JetStreamManager, type KV, type NatsError, type StreamConfig } from 'nats'
import type { SharedPeople } from '../people.js'
import { type LeaseRecord, type LeaseStore, type ReplicatedLog, ReplicationError } from './log.js'

const TIMEOUT_MS = 1500
const PING_MS = 1500
const MOST_ENTRY_BYTES = 256 * 1024
/** Entries are read back as base64 inside JSON, which must fit the payload limit too. */
const PAYLOAD_SHARE = 1 / 2
const LEASE_KEY = 'primary'

const NO_MESSAGE = 10037
const NO_STREAM = 10059
const WRONG_LAST_SEQUENCE = 10071

export interface NatsSettings {
  readonly servers: readonly string[]
  readonly stream: string
  readonly node: string
  readonly replicas: number
  readonly retentionMiB: number
  readonly user?: string | undefined
  readonly password?: string | undefined
  /** PEM text. */
  readonly tls?: { readonly ca: string; readonly cert?: string; readonly key?: string } | undefined
}

/** All that the nodes of a cluster share. */
export interface Shared {
  readonly log: ReplicatedLog
  readonly lease: LeaseStore
  readonly people: SharedPeople
  close(): Promise<void>
}

/** For `catch`: gives nothing for that JetStream error, and throws any other. */
function unless(code: number): (error: NatsError) => undefined {
  return (error) => {
    if (error.api_error?.err_code !== code) throw error
  }
}

class NatsLog implements ReplicatedLog {
  private readonly client

  constructor(
    private readonly manager: JetStreamManager,
    private readonly stream: string,
    readonly maxEntryBytes: number,
  ) {
    this.client = manager.jetstream()
  }

  async publish(entry: Buffer, last: number): Promise<boolean> {
    // Some servers take an expected last sequence of 0 as no condition at all.
    const expect = last === 0 ? { lastSubjectSequence: 0 } : { lastSequence: last }
    const answer = await this.client
      .publish(`${this.stream}.log`, entry, { expect, timeout: TIMEOUT_MS })
      .catch(unless(WRONG_LAST_SEQUENCE))
    return answer?.seq === last + 1
  }

  async read(from: number, limit: number): Promise<Buffer[]> {
    const messages = await Promise.all(
      Array.from({ length: limit }, (_, index) =>
        this.manager.streams
          .getMessage(this.stream, { seq: from + index })
          .catch(unless(NO_MESSAGE)),
      ),
    )
    const entries: Buffer[] = []
    for (const message of messages) {
      if (message === undefined) break
      entries.push(Buffer.from(message.data))
    }
    return entries
  }

  async bounds(): Promise<{ first: number; last: number }> {
    const { state, cluster } = await this.manager.streams.info(this.stream)
    if (cluster !== undefined && !cluster.leader) throw new Error('The stream has no leader.')
    return { first: state.first_seq, last: state.last_seq }
  }
}

class NatsLeaseStore implements LeaseStore {
  private latest = 0

  constructor(private readonly bucket: KV) {}

  async read(): Promise<LeaseRecord> {
    const entry = await this.bucket.get(LEASE_KEY)
    const revision = entry?.revision ?? 0
    if (revision < this.latest) throw new Error('The lease was read from a server that is behind.')
    this.latest = revision
    return { holder: entry?.string() ?? '', revision }
  }

  async write(holder: string, previousSeq: number): Promise<boolean> {
    const put = this.bucket.put(LEASE_KEY, holder, { previousSeq })
    return (await put.catch(unless(WRONG_LAST_SEQUENCE))) !== undefined
  }
}

/** A stream of its own, since a key-value bucket does not let a message be overwritten on disk. */
class NatsPeople implements SharedPeople {
  constructor(
    private readonly manager: JetStreamManager,
    private readonly stream: string,
  ) {}

  async ids(): Promise<string[]> {
    const { state } = await this.manager.streams.info(this.stream, { subjects_filter: '>' })
    return Object.keys(state.subjects ?? {}).map((subject) => subject.slice(this.stream.length + 1))
  }

  async put(id: string, text: string): Promise<void> {
    await this.manager.jetstream().publish(`${this.stream}.${id}`, text)
  }

  async get(id: string): Promise<string | undefined> {
    return (await this.find(id))?.string()
  }

  async erase(id: string): Promise<void> {
    const message = await this.find(id)
    if (message) await this.manager.streams.deleteMessage(this.stream, message.seq, true)
  }

  private find(id: string): Promise<{ seq: number; string(): string } | undefined> {
    const query = { last_by_subj: `${this.stream}.${id}` }
    return this.manager.streams.getMessage(this.stream, query).catch(unless(NO_MESSAGE))
  }
}

async function ensureStream(
  { streams }: JetStreamManager,
  config: Partial<StreamConfig> & { name: string },
): Promise<void> {
  const found = await streams.info(config.name).catch(unless(NO_STREAM))
  if (found === undefined) await streams.add(config)
  else if (found.config.num_replicas !== config.num_replicas) {
    throw new ReplicationError(
      `Stream ${config.name} has ${found.config.num_replicas} replicas, ` +
        `but cluster.replicas is ${config.num_replicas}.`,
    )
  } else if (config.max_bytes !== undefined && found.config.max_bytes !== config.max_bytes) {
    await streams.update(config.name, { max_bytes: config.max_bytes })
  }
}

/** Connects, and makes the streams if they are new. Only a ReplicationError is final. */
export async function connectNats(settings: NatsSettings): Promise<Shared> {
  const { stream, replicas } = settings
  const connection = await connect({
    servers: [...settings.servers],
    name: settings.node,
    user: settings.user,
    pass: settings.password,
    tls: settings.tls,
    timeout: 2 * TIMEOUT_MS,
    pingInterval: PING_MS,
    maxReconnectAttempts: -1,
    reconnectTimeWait: 250,
    ignoreAuthErrorAbort: true,
    // Only the servers that the operator named.
    ignoreClusterUpdates: true,
    noAsyncTraces: true,
  }).catch((error: NatsError) => {
    if (error.code !== 'AUTHORIZATION_VIOLATION') throw error
    throw new ReplicationError('NATS refuses cluster.user and cluster.passwordFile.')
  })
  try {
    const manager = await connection.jetstreamManager({ timeout: TIMEOUT_MS })
    const people = `${stream}-people`
    await ensureStream(manager, {
      name: stream,
      subjects: [`${stream}.log`],
      num_replicas: replicas,
      max_bytes: settings.retentionMiB * 1024 * 1024,
    })
    await ensureStream(manager, {
      name: people,
      subjects: [`${people}.*`],
      num_replicas: replicas,
      max_msgs_per_subject: 1,
    })
    // A direct read could come from a replica that is behind.
    const options = { history: 1, replicas, allow_direct: false, timeout: TIMEOUT_MS }
    const bucket = await manager.jetstream().views.kv(`${stream}-lease`, options)
    const room = Math.floor((connection.info?.max_payload ?? Infinity) * PAYLOAD_SHARE)
    return {
      log: new NatsLog(manager, stream, Math.min(MOST_ENTRY_BYTES, room)),
      lease: new NatsLeaseStore(bucket),
      people: new NatsPeople(manager, people),
      close: () => connection.close(),
    }
  } catch (error) {
    await connection.close()
    throw error
  }
}
