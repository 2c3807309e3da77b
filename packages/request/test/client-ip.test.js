import { BlockList, isIP, SocketAddress } from 'node:net'
import { readClientIpSettings } from '@pair/core/client-ip'
import { Settings } from '@pair/core/options'
import { captureLogs } from '@pair/test-support'
import fc from 'fast-check'
import t from 'tap'
import { probe } from './support.js'

const PROXY = '10.0.0.1'
const trustedProxies = ['10.0.0.0/8', 'fd00::/8']
const ip = (pair) => pair.ip()

function resolver(options) {
  return readClientIpSettings(new Settings('test', options, Object.keys(options), {}))
}
const fromProxy = (headers, remoteAddress = PROXY) => ({ headers, socket: { remoteAddress }, log: { warn() {} } })

t.test('chains', async (t) => {
  const send = probe(t, ip, { trustedProxies })
  const cases = [
    ['x-forwarded-for', '6.6.6.6, 203.0.113.9, 10.1.1.1', '203.0.113.9'],
    ['x-forwarded-for', '203.0.113.9:5000', '203.0.113.9'],
    ['x-forwarded-for', '203.0.113.9:5001', '203.0.113.9'],
    ['x-forwarded-for', '[2001:DB8:0:0:0:0:0:17]:4711,fd00::1', '2001:db8::17'],
    ['x-forwarded-for', '::ffff:1.2.3.4', '1.2.3.4'],
    ['x-forwarded-for', '::FFFF:102:304', '1.2.3.4'],
    ['x-forwarded-for', '203.0.113.9,, ', '203.0.113.9'],
    ['x-forwarded-for', '10.3.3.3, 10.2.2.2', '10.3.3.3'],
    ['x-forwarded-for', '6.6.6.6, unknown, 10.2.2.2', '10.2.2.2'],
    ['x-forwarded-for', '999.1.1.1', PROXY],
    ['forwarded', 'for=6.6.6.6, For="[2001:db8::17]:4711";proto=https', '2001:db8::17'],
    ['forwarded', 'proto=http; FOR="192.0.2.43:_hidden"', '192.0.2.43'],
    ['forwarded', 'for=6.6.6.6, for=_hidden', PROXY],
    ['forwarded', 'for=6.6.6.6, proto=https', PROXY],
    ['forwarded', 'for="6.6.6.6, for=192.0.2.43', '192.0.2.43'],
    ['forwarded', 'for=192.0.2.43;host="x\\",for=6.6.6.6;\\\\"', '192.0.2.43'],
  ]
  for (const [header, value, expected] of cases) {
    t.equal((await send({ remoteAddress: PROXY, headers: { [header]: value } })).value, expected, `${header}: ${value}`)
  }
  const headers = { 'x-forwarded-for': '6.6.6.6' }
  t.equal((await send({ remoteAddress: '::ffff:192.0.2.1', headers })).value, '192.0.2.1', 'an untrusted peer')
  t.equal((await send({ remoteAddress: '::ffff:10.0.0.1', headers })).value, '6.6.6.6', 'a dual-stack socket')
})

t.test("without a list it follows the host's trustProxy", async (t) => {
  const request = { remoteAddress: PROXY, headers: { 'x-forwarded-for': '203.0.113.9:5000' } }
  t.equal((await probe(t, ip)(request)).value, PROXY)
  t.equal((await probe(t, ip, {}, { trustProxy: PROXY })(request)).value, '203.0.113.9')
  t.equal((await probe(t, ip, { trustedProxies: [] }, { trustProxy: true })(request)).value, PROXY)
})

t.test('two headers that disagree', async (t) => {
  const request = { remoteAddress: PROXY, headers: { forwarded: 'for=6.6.6.6', 'x-forwarded-for': '203.0.113.9' } }
  const { logger, warnings } = captureLogs()
  const unpinned = probe(t, ip, { trustedProxies }, { logger })
  const withHeaders = async (headers) => (await unpinned({ ...request, headers })).value
  for (const forwarded of ['for=6.6.6.6', 'for=unknown', 'for=10.0.0.9', 'by=x']) {
    t.equal(await withHeaders({ forwarded, 'x-forwarded-for': '203.0.113.9' }), 'unknown', forwarded)
  }
  t.equal(await withHeaders({ forwarded: 'for=203.0.113.9', 'x-forwarded-for': '6.6.6.6' }), 'unknown')
  t.equal(await withHeaders({ forwarded: 'for=203.0.113.9', 'x-forwarded-for': '6.6.6.6, 203.0.113.9' }), '203.0.113.9')
  t.equal(await withHeaders({ forwarded: 'for=203.0.113.9' }), '203.0.113.9')
  t.equal(await withHeaders({ 'x-forwarded-for': '203.0.113.9' }), '203.0.113.9')
  t.equal((await probe(t, ip, { trustedProxies, forwardedHeader: 'forwarded' })(request)).value, '6.6.6.6')
  t.equal(warnings().length, 1)
  t.match(warnings()[0], 'forwardedHeader')

  const env = { PAIR_TRUSTED_PROXIES: ' "10.0.0.0/8, fd00::/8," \r', PAIR_FORWARDED_HEADER: 'X-Forwarded-For' }
  t.equal((await probe(t, ip, { env })(request)).value, '203.0.113.9')
})

const hostile = fc.oneof(
  fc.string({ unit: 'binary-ascii' }),
  fc
    .array(
      fc.oneof(
        fc.constantFrom('for=', 'FOR="', '"', '\\', '\\"', ',', ';', ' ', '[', ']', ':', '::', '%', PROXY),
        fc.ipV4(),
        fc.ipV6(),
      ),
      { maxLength: 12 },
    )
    .map((parts) => parts.join('')),
)
const SEEDED = { seed: 7239, numRuns: 3000 }

t.test('no header crashes the parser', async (t) => {
  const clientIp = resolver({ trustedProxies })
  function isRead(forwarded, legacy) {
    const alone = [{ forwarded }, { 'x-forwarded-for': legacy }].map((headers) => clientIp.ip(fromProxy(headers)))
    const both = fromProxy({ forwarded, 'x-forwarded-for': legacy })
    const expected = forwarded && legacy && alone[0] !== alone[1] ? 'unknown' : alone[forwarded ? 0 : 1]
    return alone.every(isIP) && clientIp.ip(both) === expected && typeof clientIp.limitKey(both) === 'string'
  }
  const givesAnAddress = fc.property(hostile, hostile, isRead)
  t.doesNotThrow(() => fc.assert(givesAnAddress, SEEDED))
  for (const unit of [',', '"', '\\"', '\\', ';', ' ', 'for=', '1', '10.0.0.2,']) {
    const long = unit.repeat(16_384 / unit.length)
    t.ok(isRead(long, long), `16 KB of ${unit}`)
  }
})

t.test('with a header pinned, a client cannot choose its address', async (t) => {
  const appended = { forwarded: 'for=203.0.113.9;proto=https', 'x-forwarded-for': '203.0.113.9' }
  for (const [forwardedHeader, entry] of Object.entries(appended)) {
    const clientIp = resolver({ trustedProxies, forwardedHeader })
    const holds = fc.property(hostile, hostile, (sent, other) => {
      const headers = { forwarded: other, 'x-forwarded-for': other, [forwardedHeader]: `${sent}, ${entry}` }
      return clientIp.ip(fromProxy(headers)) === '203.0.113.9'
    })
    t.doesNotThrow(() => fc.assert(holds, SEEDED), forwardedHeader)
  }
})

t.test("addresses and ranges agree with Node's own", async (t) => {
  const direct = resolver({ trustedProxies: [] })
  const canonical = (address) => new SocketAddress({ address, family: isIP(address) === 6 ? 'ipv6' : 'ipv4' }).address
  const isSameAddress = fc.property(fc.oneof(fc.ipV4(), fc.ipV6()), (address) => {
    return canonical(direct.ip(fromProxy({}, address))) === canonical(address).replace(/^::ffff:(?=\d+\.)/, '')
  })
  t.doesNotThrow(() => fc.assert(isSameAddress, SEEDED))

  const groups = fc.array(fc.nat(0xffff), { minLength: 8, maxLength: 8 })
  const text = (address) => address.map((group) => group.toString(16)).join(':')
  const isSameRange = fc.property(groups, fc.nat(127), fc.nat(128), (base, flipped, bits) => {
    const peer = text(base.with(flipped >> 4, base[flipped >> 4] ^ (1 << (flipped & 15))))
    const list = new BlockList()
    list.addSubnet(text(base), bits, 'ipv6')
    const seen = resolver({ trustedProxies: `${text(base)}/${bits}` }).ip(
      fromProxy({ 'x-forwarded-for': '6.6.6.6' }, peer),
    )
    return (seen === '6.6.6.6') === list.check(peer, 'ipv6')
  })
  t.doesNotThrow(() => fc.assert(isSameRange, SEEDED))
})
