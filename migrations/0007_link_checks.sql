-- migrate:up
create table link_checks (
  link_id uuid primary key references links on delete cascade,
  -- The target that was checked: the result says nothing about a link that has been edited since.
  url text not null,
  checked_at timestamptz not null default now(),
  failures integer not null default 0 check (failures >= 0),
  broken boolean not null default false,
  outcome text not null
);
create index link_checks_broken on link_checks (link_id) where broken;

-- migrate:down
drop table link_checks;
