import { needs } from '@pair/test-support'
import t from 'tap'
import { contract, runChecks } from '../contract/index.js'
import { conflictsRunOut } from '../contract/limits.js'
import { postgresOnly, rowSecurity } from '../contract/postgres-only.js'
import { privileges } from '../contract/privileges.js'
import { startDatabase } from '../support/databases.js'

// The role owns no table, so each one's policy applies to it. It owns the enums, which one check migrates.
const ROW_SECURITY = `
  GRANT CREATE ON SCHEMA public TO app;
  GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO app;
  DO $$ DECLARE name text; BEGIN
    FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' LOOP
      EXECUTE format('ALTER TABLE %1$I ENABLE ROW LEVEL SECURITY; CREATE POLICY own ON %1$I USING (current_user = ''app'')', name);
    END LOOP;
    FOR name IN SELECT typname FROM pg_type WHERE typtype = 'e' LOOP EXECUTE format('ALTER TYPE %I OWNER TO app', name); END LOOP;
  END $$`

t.setTimeout(280_000)
await t.test('postgres', { ...needs('postgres'), timeout: 280_000 }, async (t) => {
  const database = await startDatabase(t, 'postgres')
  await database.create('CREATE ROLE app LOGIN')
  const underRowSecurity = database.changed(async (statements) => {
    const location = await database.create(`${statements}; ${ROW_SECURITY}`)
    return location.replace('postgres@', 'app@')
  })
  await contract(t, underRowSecurity)
  await runChecks(t, database, { postgresOnly, rowSecurity, privileges, conflictsRunOut })
})
