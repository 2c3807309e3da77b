export const USERS = `CREATE TABLE users (
  id            INTEGER PRIMARY KEY,
  email         VARCHAR(120) NOT NULL,
  nick_name     VARCHAR(20) NOT NULL DEFAULT '',
  bio           TEXT,
  age           INT,
  score         DECIMAL(4, 1) NOT NULL DEFAULT 1.5,
  role          TEXT NOT NULL DEFAULT 'user' CHECK (role IN ('user', 'editor', 'owner')),
  is_admin      BOOLEAN NOT NULL DEFAULT 0,
  settings      JSON,
  password_hash TEXT NOT NULL DEFAULT '',
  created_at    DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
  updated_by    INT
);`
