-- migrate:up
-- One row for each job that has run. The queue is pg-boss's, in a schema that the app makes when it starts.
create table job_runs (
  name text primary key,
  last_started_at timestamptz not null default now(),
  last_succeeded_at timestamptz,
  last_failed_at timestamptz,
  last_error text,
  runs bigint not null default 1,
  failures bigint not null default 0
);

-- Where old click buckets are rolled up to. A day is one of the time zone that was set at the time.
create table click_days (
  link_id uuid not null references links on delete cascade,
  day date not null,
  clicks bigint not null check (clicks > 0),
  primary key (link_id, day)
);

-- The most clicked links of the last three days, for when there are too many buckets to add up for each page.
create table popular_links (
  link_id uuid primary key references links on delete cascade,
  clicks bigint not null
);
create index popular_links_ranking on popular_links (clicks, link_id);

-- migrate:down
insert into click_buckets (link_id, bucket, clicks)
select link_id, (day + time '12:00') at time zone 'UTC', clicks from click_days
on conflict (link_id, bucket) do update set clicks = click_buckets.clicks + excluded.clicks;
drop table popular_links, click_days, job_runs;
drop schema if exists joe_links_jobs cascade;
