-- For wrk: requests for each of the paths in its arguments, in turn.
local requests, sent = {}, 0

function init(args)
  for index = 1, #args do requests[index] = wrk.format(nil, args[index]) end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end
