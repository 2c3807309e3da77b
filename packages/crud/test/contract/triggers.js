import { ALL, openApp, refusal } from '../support/shop.js'

const VIEW = `CREATE TABLE authors (id INTEGER PRIMARY KEY, name VARCHAR(9));
  CREATE VIEW shelf AS SELECT b.id, b.title, b.version, a.name FROM books b LEFT JOIN authors a ON a.id = b.id;`
const UPDATE_BOOK = 'UPDATE books SET title = NEW.title, version = NEW.version WHERE id = OLD.id;'
const MYSQL = `CREATE TRIGGER guard BEFORE UPDATE ON books FOR EACH ROW
  IF NEW.title = 'raise' THEN SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'Internal secret'; END IF`
const TRIGGERS = {
  mysql: MYSQL,
  mariadb: MYSQL,
  postgres: `${VIEW}
    CREATE FUNCTION guard() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      IF NEW.title = 'raise' THEN RAISE 'Internal secret'; END IF;
      IF TG_OP = 'DELETE' OR NEW.title = 'skip' THEN RETURN NULL; END IF; RETURN NEW; END $$;
    CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON books FOR EACH ROW EXECUTE FUNCTION guard();
    CREATE FUNCTION shelve() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${UPDATE_BOOK} RETURN NEW; END $$;
    CREATE TRIGGER shelve INSTEAD OF UPDATE ON shelf FOR EACH ROW EXECUTE FUNCTION shelve()`,
  sqlite: `${VIEW}
    CREATE TRIGGER guard BEFORE UPDATE ON books BEGIN
      SELECT CASE NEW.title WHEN 'raise' THEN RAISE(ROLLBACK, 'Internal secret') WHEN 'skip' THEN RAISE(IGNORE) END; END;
    CREATE TRIGGER adding BEFORE INSERT ON books BEGIN SELECT RAISE(IGNORE); END;
    CREATE TRIGGER keep BEFORE DELETE ON books BEGIN SELECT RAISE(IGNORE); END;
    CREATE TRIGGER shelve INSTEAD OF UPDATE ON shelf BEGIN ${UPDATE_BOOK} END`,
}

export async function triggers(t, database) {
  const canSkip = TRIGGERS[database.name] !== MYSQL
  const statements = `CREATE TABLE books (id INT PRIMARY KEY, title VARCHAR(9), version INTEGER NOT NULL);
    INSERT INTO books VALUES (1, 'Old', 1); ${TRIGGERS[database.name]}`
  const shelf = { model: { table: 'shelf', key: 'id' }, operations: ['update'], version: 'version' }
  const books = { model: 'books', operations: ALL, version: 'version' }
  const { call } = await openApp(t, database, statements, { books, ...(canSkip && { shelf }) })

  const raised = await call('PATCH /books/1', { title: 'raise' })
  t.strictSame(refusal(raised), [400, 'INVALID_FIELDS'])
  t.notMatch(raised.text, 'secret')
  if (!canSkip) return
  for (const [line, body] of [
    ['POST /books', { id: 2, title: 'skip' }],
    ['PATCH /books/1', { title: 'skip' }],
    ['DELETE /books/1'],
  ]) {
    t.strictSame(refusal(await call(line, body)), [403, 'FORBIDDEN'], `${line}, which the database skips`)
  }
  const replies = await Promise.all(['A', 'B', 'C'].map((title) => call('PATCH /shelf/1', { title, version: 1 })))
  t.strictSame(replies.map(({ status }) => status).sort(), [200, 412, 412], 'a view over a LEFT JOIN')
}
