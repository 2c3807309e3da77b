import { YEAR_MS } from './store.js'

/**
 * Runs a batch of commands, by Redis's own clock.
 *
 * A key is a sorted set. Each group of hits is a member `<time>*<cost>`, scored by its time. One more member, with the
 * score 0, sums them up, so that a hit need not read them all. A set without that summary is in the first stored
 * format, with one member a hit, and is converted.
 *
 * ARGV[1] is the batch's id. ARGV[2] is a JSON list of charges, each an array of numbers. ARGV[3] is a JSON list of
 * commands, each an action and then, for each of its windows, the index of a key and of a charge.
 * The reply is the time in microseconds, then four numbers for each window of each `attempt` and `peek`.
 */
export const SCRIPT: string = `
local call, floor, max, min, format = redis.call, math.floor, math.max, math.min, string.format
local clock = call('TIME')
local micros = clock[1] * 1000000 + clock[2]
local now = floor(micros / 1000)
local batch = tonumber(ARGV[1])
local charges, logs, reply = cjson.decode(ARGV[2]), {}, { micros }
local LIMIT, COST, WINDOW_MS, GROUP_MS, BLOCK_MS, BLOCK_GROWTH, HIT_MICROS = 1, 2, 3, 4, 5, 6, 7
-- Used, oldest time and cost, newest time and cost, createdAt, blockedUntil, strikes, last batch and what it added.
-- No other member is as long, and with one over 64 bytes Redis would not keep a small set in its compact form.
local SUMMARY, SUMMARY_BYTES = '<I7I6I7I6I7I7I6I4I6I7', 63

-- Formatting is slow, and the same few numbers recur in a batch.
local texts = {}
local function text(number)
  texts[number] = texts[number] or format('%d', number)
  return texts[number]
end

local function member(time, cost) return text(time) .. '*' .. text(cost) end

local function parse(group)
  if not group then return 0, 0 end
  local time, cost = string.match(group, '^(%d+)%*(%d+)$')
  return tonumber(time), tonumber(cost)
end

local function groupsFrom(log, time, count)
  return call('ZRANGEBYSCORE', log.key, time, '+inf', 'LIMIT', 0, count)
end

local function readEnds(log)
  log.oldest, log.oldestCost = parse(groupsFrom(log, 1, 1)[1])
  log.newest, log.newestCost = parse(call('ZREVRANGEBYSCORE', log.key, '+inf', 1, 'LIMIT', 0, 1)[1])
end

local function recount(log)
  local members, times, costs = call('ZRANGE', log.key, 0, -1, 'WITHSCORES'), {}, {}
  for index = 1, #members, 2 do
    local time, cost = tonumber(members[index + 1]), tonumber(string.match(members[index], '%*(%d+)$') or 1)
    local last = #times
    if last == 0 or floor(times[last] / log.groupMs) ~= floor(time / log.groupMs) then last = last + 1 end
    times[last], costs[last] = time, (costs[last] or 0) + cost
    log.used = log.used + cost
  end
  call('DEL', log.key)
  for index, time in ipairs(times) do call('ZADD', log.key, time, member(time, costs[index])) end
  log.createdAt, log.changed = 0, true
  readEnds(log)
end

-- A group has the time of its latest hit, so the first that is not older than a hit holds it.
local function remove(log, hitTime, cost)
  local group = groupsFrom(log, hitTime, 1)[1]
  if not group then return end
  local time, held = parse(group)
  call('ZREM', log.key, group)
  if held > cost then call('ZADD', log.key, time, member(time, held - cost)) end
  log.used, log.changed = log.used - min(cost, held), true
  readEnds(log)
end

local function load(key, groupMs)
  local log = {
    key = key, groupMs = groupMs, windowMs = 0, summary = false, changed = false, resent = false, added = 0, used = 0,
    oldest = 0, oldestCost = 0, newest = 0, newestCost = 0, createdAt = micros, blockedUntil = 0, strikes = 0,
  }
  local first = call('ZRANGE', key, '0', '0')[1]
  if first and #first == SUMMARY_BYTES then
    local lastBatch, lastAdded
    log.summary = first
    log.used, log.oldest, log.oldestCost, log.newest, log.newestCost, log.createdAt, log.blockedUntil, log.strikes,
      lastBatch, lastAdded = struct.unpack(SUMMARY, first)
    if log.blockedUntil <= now then log.blockedUntil, log.strikes = 0, 0 end
    -- A client sends a command again when it reconnects without having had the reply.
    log.resent = lastBatch == batch
    if log.resent and lastAdded > 0 then remove(log, log.newest, lastAdded) end
  elseif first then
    recount(log)
  end
  return log
end

local function expire(log, cutoff)
  -- Mostly one group has expired, so it reads a few, and more each time.
  local start, count = log.summary and 1 or 0, 2
  while log.oldest > 0 and log.oldest <= cutoff do
    local groups, expired = call('ZRANGE', log.key, text(start + 1), text(start + count)), 0
    repeat
      log.used, expired = log.used - log.oldestCost, expired + 1
      log.oldest, log.oldestCost = parse(groups[expired])
    until log.oldest == 0 or log.oldest > cutoff or expired == count
    call('ZREMRANGEBYRANK', log.key, text(start), text(start + expired - 1))
    count, log.changed = count * 8, true
  end
  if log.oldest == 0 then log.newest, log.newestCost = 0, 0 end
end

local function open(keyIndex, charge)
  local log = logs[keyIndex] or load(KEYS[keyIndex], charge[GROUP_MS])
  logs[keyIndex], log.windowMs = log, charge[WINDOW_MS]
  if log.oldest <= now - log.windowMs then expire(log, now - log.windowMs) end
  return log
end

local function save(log)
  if log.used == 0 and log.strikes == 0 then return call('DEL', log.key) end
  local time, replaced = max(now, log.newest), nil
  if log.added > 0 then
    local joins = floor(log.newest / log.groupMs) == floor(time / log.groupMs)
    local isOnly = log.oldest == 0 or (joins and log.oldest == log.newest)
    if joins then replaced = member(log.newest, log.newestCost) end
    log.newest, log.newestCost = time, log.added + (joins and log.newestCost or 0)
    if isOnly then log.oldest, log.oldestCost = log.newest, log.newestCost end
  end
  local summary = struct.pack(SUMMARY, log.used, log.oldest, log.oldestCost, log.newest, log.newestCost,
    log.createdAt, log.blockedUntil, log.strikes, batch, log.added)
  if log.added > 0 then call('ZADD', log.key, '0', summary, text(time), member(time, log.newestCost))
  else call('ZADD', log.key, '0', summary) end
  -- After the adding, or Redis would free an emptied set only to make it again.
  local outdated = log.summary ~= summary and log.summary
  if outdated and replaced then call('ZREM', log.key, outdated, replaced)
  elseif outdated or replaced then call('ZREM', log.key, outdated or replaced) end
  call('PEXPIRE', log.key, text(max(log.newest + log.windowMs, log.blockedUntil) - now))
end

local function msUntilFreed(log, cost)
  if cost <= log.oldestCost then return log.oldest + log.windowMs - now end
  if cost <= log.used - log.added then
    for _, group in ipairs(groupsFrom(log, 1, min(cost, 2 ^ 30))) do
      local time, held = parse(group)
      cost = cost - held
      if cost <= 0 then return time + log.windowMs - now end
    end
  end
  return log.windowMs
end

local function excess(log, charge)
  return charge[COST] > 0 and log.used + charge[COST] - charge[LIMIT] or 0
end

local function strike(log, blockMs, growth)
  if blockMs == 0 or (log.strikes > 0 and growth == 0) then return end
  log.blockedUntil = now + min(blockMs * growth ^ log.strikes, ${YEAR_MS})
  log.strikes, log.changed = log.strikes + 1, true
end

local function decide(command, counts)
  local allFit = true
  for index = 2, #command, 2 do
    local charge = charges[command[index + 1]]
    local log = open(command[index], charge)
    if log.strikes > 0 or excess(log, charge) > 0 then allFit = false end
  end
  for index = 2, #command, 2 do
    local log, charge = logs[command[index]], charges[command[index + 1]]
    local cost, over = charge[COST], excess(log, charge)
    local fits, resetMs = log.strikes == 0 and over <= 0, 0
    if fits then
      if counts and allFit and cost > 0 then log.used, log.added, log.changed = log.used + cost, log.added + cost, true end
      if log.used > 0 then resetMs = msUntilFreed(log, 1) end
    else
      if counts then strike(log, charge[BLOCK_MS], charge[BLOCK_GROWTH]) end
      resetMs = max(over > 0 and msUntilFreed(log, over) or 0, log.blockedUntil - now)
    end
    local last = #reply
    reply[last + 1], reply[last + 2], reply[last + 3], reply[last + 4] = fits and 1 or 0, log.used, resetMs, log.strikes
  end
end

-- The time of the hit is 0 for the newest. A hit from before a clear is gone already.
local function refund(keyIndex, charge)
  local log, cost, hitMicros = open(keyIndex, charge), charge[COST], charge[HIT_MICROS]
  if log.resent then return end
  if hitMicros > 0 then
    local time = floor(hitMicros / 1000)
    if hitMicros >= log.createdAt and time > now - log.windowMs then remove(log, time, cost) end
  elseif log.added >= cost then log.used, log.added = log.used - cost, log.added - cost
  elseif log.newest > 0 then remove(log, log.newest, cost) end
end

for _, command in ipairs(cjson.decode(ARGV[3])) do
  local action = command[1]
  if action == 'refund' then refund(command[2], charges[command[3]])
  elseif action == 'clear' then call('DEL', KEYS[1])
  else decide(command, action == 'attempt') end
end
for _, log in pairs(logs) do
  if log.changed then save(log) end
end
return reply`
