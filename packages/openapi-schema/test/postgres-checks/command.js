import { pairSchema } from '../support/command.js'

export async function command(t, { url }) {
  const { code, stdout, stderr } = await pairSchema(['--url', url])
  const models = Object.keys(JSON.parse(stdout).components.schemas).filter((name) => !/(?:Create|Update)$/.test(name))
  t.equal(code, 0)
  t.equal(
    models.join(' '),
    'Amounts ArchiveAmounts Arrays Boats Customs Hollow LoginDays LoginFlags Logins Members Moments OddNames Payloads PlanTotals Posts PresentMembers Presets Serials Unfilled Vehicles Words',
    'every schema, and no partition',
  )
  t.match(stderr, /^pair-schema: OddNames is left out: the columns "itemId" and "item_id"[^\n]*\n$/)
  const zoned = await pairSchema([], {
    DATABASE_URL: url.replace('postgres:', 'postgresql:'),
    PGOPTIONS: '-c datestyle=German -c timezone=Asia/Tokyo',
  })
  t.equal(zoned.stdout, stdout, "the server's settings change nothing")
}
