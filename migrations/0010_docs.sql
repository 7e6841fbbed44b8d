-- migrate:up
create table docs (
  id uuid primary key default gen_random_uuid(),
  slug slug not null unique check (slug <> 'new'),
  format text not null check (format in ('md', 'mdx')),
  source text not null check (octet_length(source) <= 1048576),
  -- Read from the source each time it is saved.
  title text not null check (length(title) between 1 and 200),
  description text not null default '' check (length(description) <= 2000),
  -- A page outlives its author; admins can then still change it.
  author_id uuid references users on delete set null,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now()
);
create index docs_author on docs (author_id);
create index docs_search on docs using gin ((slug || ' ' || title || ' ' || source) gin_trgm_ops);

-- migrate:down
drop table docs;
