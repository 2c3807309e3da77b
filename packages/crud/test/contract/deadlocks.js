import { openShop } from '../support/shop.js'

export async function deadlocks(t, database) {
  let attempts = 0
  let release
  const bothHoldTheirRow = new Promise((resolve) => {
    release = resolve
  })
  async function beforeUpdate({ trx, row }) {
    if (++attempts === 2) release()
    await bothHoldTheirRow
    await trx
      .updateTable('orders')
      .set({ note: 'Touched' })
      .where('id', '=', 3 - row.id)
      .execute()
  }
  const { call } = await openShop(t, database, { orders: { hooks: { beforeUpdate } } })

  const replies = await Promise.all([1, 2].map((id) => call(`PATCH /orders/${id}`, { total: 1 })))
  t.strictSame(
    replies.map(({ status, body }) => [status, body.version]),
    [
      [200, 2],
      [200, 2],
    ],
  )
  t.ok(attempts > 2, 'the write that the server undid ran again')
}
