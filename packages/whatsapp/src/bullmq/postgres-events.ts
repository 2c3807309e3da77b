import {
  insertFailure,
  NOW_MS,
  type PostgresConnection,
  postgresFailedList,
  type Query,
  type QueueTables,
} from '@pair/core/jobs'
import { REDELIVERY_SECONDS } from '../webhook/event-key.js'
import type { EventStore, NewEntry } from './event-store.js'

// Released: never edit what this makes.
export const EVENT_TABLES: QueueTables = {
  create: `
    create table if not exists pair_whatsapp_events (
      queue text collate "C" not null,
      conversation text collate "C" not null,
      id bigint generated always as identity,
      event text not null,
      queued_at bigint not null,
      primary key (conversation, queue, id)
    );
    create table if not exists pair_whatsapp_seen (
      queue text collate "C" not null,
      id text collate "C" not null,
      expires_at bigint not null,
      primary key (id, queue)
    );
    create index if not exists pair_whatsapp_seen_expires_at on pair_whatsapp_seen (expires_at);
    create table if not exists pair_whatsapp_aliases (
      queue text collate "C" not null,
      id text collate "C" not null,
      conversation text collate "C" not null,
      expires_at bigint not null,
      primary key (id, queue)
    );
    create index if not exists pair_whatsapp_aliases_expires_at on pair_whatsapp_aliases (expires_at)`,
  probe: 'pair_whatsapp_events',
  expiring: ['pair_whatsapp_seen', 'pair_whatsapp_aliases'],
}

const EXPIRY = `${NOW_MS} + ${REDELIVERY_SECONDS * 1000}`

// Conversations share 256 locks, since the server has room for only a few thousand in all. The first key is "pawa".
const LOCK = `
  select pg_advisory_xact_lock(${0x70617761}, bucket)
  from (select distinct hashtext(id) & 255 as bucket from unnest($1::text[]) as id order by 1) as buckets`

const FIND_CONVERSATIONS = `
  select given.id,
    (select conversation from pair_whatsapp_aliases where queue = $1 and id = given.id) as alias,
    (select true from pair_whatsapp_events where queue = $1 and conversation = given.id limit 1) as has_events
  from unnest($2::text[]) as given (id)`

// The last SELECT does not see the rows that this statement adds.
const APPEND = `
  with entries as (
    select * from unnest($2::text[], $3::text[], $4::text[]) with ordinality as entry (key, conversation, event, place)
  ), aliased as (
    insert into pair_whatsapp_aliases select $1, id, conversation, ${EXPIRY} from unnest($5::text[], $6::text[]) as alias (id, conversation)
    on conflict (id, queue) do update set conversation = excluded.conversation, expires_at = excluded.expires_at
  ), unseen as (
    insert into pair_whatsapp_seen select $1, key, ${EXPIRY} from entries where key is not null
    on conflict do nothing returning id
  ), added as (
    insert into pair_whatsapp_events (queue, conversation, event, queued_at)
    select $1, conversation, event, ${NOW_MS} from entries where key is null or key in (select id from unseen) order by place
    returning conversation
  )
  select conversation from added
  union select conversation from entries
  where (select true from pair_whatsapp_events as stored where queue = $1 and stored.conversation = entries.conversation limit 1)`

const OF_CONVERSATION = 'pair_whatsapp_events where queue = $1 and conversation = $2'
const REMOVE_FIRST = `
  with first as (select id from ${OF_CONVERSATION} order by id limit 1),
  removed as (delete from ${OF_CONVERSATION} and id = (select id from first) and event = $3 returning id)
  select (select true from removed) as is_removed,
    (select true from ${OF_CONVERSATION} and id not in (select id from removed) limit 1) as has_more`

interface Known {
  id: string
  alias: string | null
  has_events: true | null
}

/** Gives each entry's conversation, and the aliases to store. An alias joins a customer's two ids. */
function resolveConversations(entries: readonly NewEntry[], known: Known[]): [string[], Map<string, string>] {
  const aliases = new Map(known.flatMap(({ id, alias }) => (alias === null ? [] : [[id, alias] as const])))
  const busy = new Set(known.filter(({ has_events }) => has_events).map(({ id }) => id))
  const conversations = entries.map(({ conversationIds: ids }) => {
    const [id = '', other = id] = ids
    const conversation = aliases.get(id) ?? aliases.get(other) ?? (busy.has(other) ? other : id)
    for (const each of ids) if (each !== conversation) aliases.set(each, conversation)
    busy.add(conversation)
    return conversation
  })
  return [conversations, aliases]
}

export function postgresEvents(connection: PostgresConnection): EventStore {
  const { name, query } = connection

  async function append(query: Query, entries: readonly NewEntry[]): Promise<(string | null)[]> {
    const ids = [...new Set(entries.flatMap(({ conversationIds }) => conversationIds))]
    await query(LOCK, [ids])
    const [conversations, aliases] = resolveConversations(entries, await query<Known>(FIND_CONVERSATIONS, [name, ids]))
    const keys = new Set<string | null>()
    const firstCopies = entries
      .map((entry, index) => ({ ...entry, conversation: conversations[index] }))
      .filter(({ key }) => key === null || (!keys.has(key) && keys.add(key)))
    const columns = (['key', 'conversation', 'text'] as const).map((column) => firstCopies.map((each) => each[column]))
    const rows = await query(APPEND, [name, ...columns, [...aliases.keys()], [...aliases.values()]])
    const waiting = new Set(rows.map(({ conversation }) => conversation))
    return conversations.map((conversation) => (waiting.has(conversation) ? conversation : null))
  }

  return {
    failed: postgresFailedList(connection),
    append: (entries) => connection.transaction((query) => append(query, entries)),
    async first(conversation) {
      const [row] = await query<{ event: string }>(`select event from ${OF_CONVERSATION} order by id limit 1`, [
        name,
        conversation,
      ])
      return row?.event ?? null
    },
    removeFirst(conversation, text, failure) {
      async function remove(query: Query): Promise<boolean> {
        const [row] = await query(REMOVE_FIRST, [name, conversation, text])
        if (failure && row?.is_removed) await insertFailure(query, name, failure)
        return Boolean(row?.has_more)
      }
      return failure ? connection.transaction(remove) : remove(query)
    },
    async countWaiting() {
      const select = `select count(*), ${NOW_MS} - min(queued_at) as age_ms from pair_whatsapp_events where queue = $1`
      const [row] = await query(select, [name])
      return { waiting: Number(row?.count), oldestWaitingSeconds: Math.max(0, Number(row?.age_ms)) / 1000 }
    },
  }
}
