# MySQL, PostgreSQL and Redis for the demo. Untested: the test suite starts its own servers, without Docker.
#
#   docker compose up --detach --wait
#   DATABASE_URL=mysql://demo:demo@127.0.0.1:3306/demo REDIS_URL=redis://127.0.0.1:6379 npm start
#
# REDIS_URL is optional, and adds the queues. PostgreSQL has them without Redis:
#
#   docker compose up --detach --wait postgres
#   DATABASE_URL=postgres://demo:demo@127.0.0.1:5432/demo npm start
services:
  mysql:
    image: mysql:8.4
    environment:
      MYSQL_DATABASE: demo
      MYSQL_USER: demo
      MYSQL_PASSWORD: demo
      MYSQL_RANDOM_ROOT_PASSWORD: "yes"
    ports: ["127.0.0.1:3306:3306"]
    volumes: ["mysql:/var/lib/mysql"]
    healthcheck:
      test: ["CMD", "mysqladmin", "ping", "--host=127.0.0.1", "--silent"]
      interval: 2s
      retries: 60

  postgres:
    image: postgres:17
    profiles: ["postgres"]
    environment:
      POSTGRES_USER: demo
      POSTGRES_PASSWORD: demo
    ports: ["127.0.0.1:5432:5432"]
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=demo"]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    command: ["redis-server", "--appendonly", "yes", "--maxmemory-policy", "noeviction"]
    ports: ["127.0.0.1:6379:6379"]
    volumes: ["redis:/data"]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 2s
      retries: 30

volumes:
  mysql:
  postgres:
  redis:
