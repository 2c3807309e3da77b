-- For wrk: requests that differ in one header. The arguments are its name, a format for its value, and how many values.
local requests, sent = {}, 0

function init(args)
  for index = 1, tonumber(args[3]) do
    wrk.headers[args[1]] = string.format(args[2], index)
    requests[index] = wrk.format()
  end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end
