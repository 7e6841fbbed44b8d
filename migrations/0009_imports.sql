-- resolvers: compatible
-- migrate:up
create table imports (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  filename text not null default '',
  state text not null default 'uploading'
    check (state in ('uploading', 'reading', 'ready', 'importing', 'done', 'failed')),
  dry_run boolean not null default true,
  overwrite boolean not null default false,
  visibility text not null default 'public' check (visibility in ('public', 'private', 'secure')),
  encoding text,
  date_order text check (date_order in ('dmy', 'mdy')),
  format text,
  total integer,
  -- How many rows the current state has dealt with.
  processed integer not null default 0,
  counts jsonb not null default '{}',
  notices text[] not null default '{}',
  error jsonb,
  -- The slugs that the file both defines and points at with an alias.
  aliased text[] not null default '{}',
  -- The run that may write. A later run takes its place, so two never both do.
  run_id uuid,
  runs_without_progress integer not null default 0,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now()
);
create index imports_user on imports (user_id, created_at);

-- The uploaded file, where every app can read it.
create table import_chunks (
  import_id uuid not null references imports on delete cascade,
  position integer not null,
  bytes bytea not null,
  primary key (import_id, position)
);
alter table import_chunks alter bytes set storage external;

-- The report: what becomes of each row of the file.
create table import_rows (
  import_id uuid not null references imports on delete cascade,
  position integer not null,
  file_row integer not null,
  sheet text,
  name text not null,
  slug text,
  outcome text not null check (outcome in ('created', 'renamed', 'updated', 'merged', 'skipped', 'refused')),
  reason text not null,
  primary key (import_id, position)
);

-- The work that is left. The transaction that writes a batch's links deletes the batch, so each is written once.
create table import_batches (
  import_id uuid not null references imports on delete cascade,
  position integer not null,
  -- How many of the file's rows it stands for.
  size integer not null,
  -- Those of them that write a link, as JSON that only the app reads.
  planned text not null,
  primary key (import_id, position)
);
alter table import_batches alter planned set storage external;

-- migrate:down
drop table import_batches, import_rows, import_chunks, imports;
