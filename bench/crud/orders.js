export const ROWS = 200_000

/** 100 totals, so each ties 2,000 times. A tenth of `due` is NULL. */
export function ordersTable(name) {
  const isPostgres = name === 'postgres'
  const time = isPostgres ? 'TIMESTAMPTZ(3)' : 'DATETIME(3)'
  const at = isPostgres
    ? "TIMESTAMPTZ '2030-01-01 00:00:00.123Z' + n * INTERVAL '1 second'"
    : "TIMESTAMP '2030-01-01 00:00:00.123' + INTERVAL n SECOND"
  return `
    CREATE TABLE orders (
      id INTEGER PRIMARY KEY, customer_id INTEGER NOT NULL, status VARCHAR(10) NOT NULL, total DECIMAL(10, 2) NOT NULL,
      note VARCHAR(200), due ${time}, created_at ${time} NOT NULL
    );
    INSERT INTO orders
      WITH RECURSIVE part (i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM part WHERE i < 499),
        numbers AS (SELECT a.i * 500 + b.i + 1 AS n FROM part a, part b WHERE a.i < ${ROWS / 500})
      SELECT n, n % 997, CASE WHEN n % 4 = 0 THEN 'paid' ELSE 'open' END, n % 100 + 0.25, CONCAT('Note ', n),
        CASE WHEN n % 10 > 0 THEN ${at} END, ${at}
      FROM numbers ORDER BY n;
    CREATE INDEX by_status ON orders (status, id);
    CREATE INDEX by_total ON orders (total, id);
    CREATE INDEX by_due ON orders (due, id);
    ANALYZE ${isPostgres ? '' : 'TABLE'} orders`
}

export const RESOURCES = {
  orders: { model: 'orders', readable: 'all', filterable: ['status'], sortable: ['id', 'total', 'due'] },
}
