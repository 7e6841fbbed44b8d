-- migrate:up
-- It has no foreign keys, and keeps names as they were: an entry outlives its actor and its subject.
create table audit_log (
  id uuid primary key default gen_random_uuid(),
  created_at timestamptz not null default clock_timestamp(),
  -- Null when the change came from the command line or from joe-links itself.
  actor_id uuid,
  actor_email text not null default '',
  actor_name text not null default '',
  -- The kind of subject and what happened to it, as in 'link.update'.
  action text not null check (action ~ '^[a-z]+\.[a-z_]+$'),
  subject_id uuid not null,
  subject_name text not null,
  before jsonb,
  after jsonb,
  words tsvector not null
);
create index audit_log_by_time on audit_log (created_at, id);
create index audit_log_by_subject on audit_log (subject_id);
create index audit_log_by_kind on audit_log (split_part(action, '.', 1), created_at);
create index audit_log_search on audit_log using gin (words) with (gin_pending_list_limit = 1024);

-- migrate:down
drop table audit_log;
