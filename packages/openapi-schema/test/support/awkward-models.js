// The models of fixtures/awkward.sql.
export const TABLES = {
  Enums: 'enums',
  Numbers: 'numbers',
  Times: 'times',
  Defaults: 'defaults',
  Payloads: 'payloads',
  Shapes: 'shapes',
  Computed: 'computed',
  Countries: 'countries',
  OrderLines: 'order_lines',
  TenantItems: 'tenant_items',
  Slugs: 'slugs',
  UniqueOnly: 'unique_only',
  Keyless: 'keyless',
  // `user_id` and `userId` would share a name, so this one needs binds.
  OddNames: {
    table: 'odd names',
    binds: {
      id: 'ID',
      order: 'order',
      'first name': 'first name',
      '2faCode': '2fa_code',
      address1: 'address_1',
      snakeUserId: 'user_id',
      userId: 'userId',
      città: 'città',
      'a.b': 'a.b',
      type: 'type',
      properties: 'properties',
      required: 'required',
      constructor: 'constructor',
    },
  },
}

export const MODELS = { ...TABLES, LineTotals: 'line_totals', PayloadDocs: 'payload_docs' }

/** What the app itself must add to a new row. */
export const SUPPLIED = { TenantItems: { createdBy: 1, createdAt: new Date('2024-01-02T03:04:05Z') } }
