-- Asks for links by number, as traffic.ts names them. Arguments: seed, links, "zipf" or "even", rest, topics.
local links, zipf, ending, topics
local built = {}

function init(args)
  math.randomseed(tonumber(args[1]))
  links, zipf, topics = tonumber(args[2]), args[3] == "zipf", { unpack(args, 5) }
  ending = args[4] .. wrk.format("GET", "/"):sub(#"GET /" + 1)
end

function request()
  local n = math.floor(zipf and (links + 1) ^ math.random() - 1 or links * math.random())
  local text = built[n] or "GET /" .. topics[n % #topics + 1] .. "-" .. n .. ending
  if n < 10000 then built[n] = text end
  return text
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format('{"requests":%d,"perSecond":%f,"p50Ms":%f,"p99Ms":%f,"wrong":%d}',
    summary.requests, summary.requests / summary.duration * 1e6, latency:percentile(50) / 1000,
    latency:percentile(99) / 1000, errors.connect + errors.read + errors.write + errors.status + errors.timeout))
end
