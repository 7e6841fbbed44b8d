-- migrate:up
create index links_by_creation on links (created_at, id);
create index links_by_update on links (updated_at, id);
create index links_by_title on links (lower(title), id);
create index links_by_visibility on links (visibility);
-- A URL can be longer than an index entry.
create index links_by_url on links (hashtext(url));

-- The letters and digits of the name in a target such as /On_Call/today. It narrows the aliases down to the few that
-- may name a link; the app then reads each as the resolver would.
create function alias_letters(url text) returns text language sql immutable parallel safe
return left(regexp_replace(lower(substring(url from '^/([^/?# %]*)')) collate "C", '[^a-z0-9]', '', 'g'), 100);
create index links_by_alias on links (alias_letters(url)) where url like '/%';

-- Splits links and searches alike into lower-case words without accents. The ranges are the letters of all scripts;
-- [[:alnum:]] would depend on the locale of the database.
create function split_words(content text) returns text[] language plpgsql immutable parallel safe as $$
begin
  if octet_length(content) > length(content) then
    content := normalize(regexp_replace(normalize(content, nfkd), '[\u0300-\u036f]', '', 'g'), nfc);
  end if;
  -- replace() is several times quicker than a pattern, and leaves it little to do.
  content := replace(replace(replace(lower(content) collate "C", '/', ' '), '-', ' '), '.', ' ');
  content := regexp_replace(content collate "C", '[^a-z0-9 \u00c0-\u1fff\u3040-\ud7ff\U00020000-\U0003ffff]+', ' ', 'g');
  -- A word must fit in an index entry.
  if octet_length(content) > 2000 then
    return array(select left(word, 500) from string_to_table(content, ' ') word where word <> '');
  end if;
  return array_remove(string_to_array(content, ' '), '');
end $$;

-- The tables below are derived from links, their tags, owners and shares. Only triggers write to them.

-- A link's audience is 'public', or else 'admins' and the id of each user with a standing in it.
create table link_index (
  link_id uuid primary key,
  words tsvector not null,
  tag_ids uuid[],
  audiences text[] not null
);
-- Every search reads the whole pending list, so it is kept short.
create index link_index_words on link_index using gin (words) with (gin_pending_list_limit = 2048);

-- Every word that a link has had, to find what a mistyped or partial word could mean.
-- It has no unique key, so that two writers of a new word never wait for each other; a duplicate does no harm.
create table known_words (word text collate "C" not null);
create index known_words_word on known_words (word);
create index known_words_trigrams on known_words using gin (word gin_trgm_ops) with (gin_pending_list_limit = 256);

-- How many links of each tag an audience may list. A count is the sum of its rows: a writer folds in the rows that
-- nobody else holds and adds one of its own, so writers never queue behind a popular tag.
create table tag_counts (
  audience text collate "C" not null,
  tag_id uuid not null,
  links integer not null
);
create index tag_counts_audience on tag_counts (audience, tag_id);

-- Brings the three tables up to date for links that were added, changed or deleted. Every step is a look-up by key;
-- the settings keep it so in the middle of a bulk load, when the statistics still say that the tables are empty.
create function index_links(link_ids uuid[]) returns void language plpgsql
set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off set enable_bitmapscan = off
set plan_cache_mode = force_custom_plan set jit = off set work_mem = '32MB' as $$
declare
  earlier link_index[];
begin
  perform from links where id = any (array(select link_id from link_index where link_id = any (link_ids)))
    order by id for no key update;
  with removed as (delete from link_index where link_id = any (link_ids) returning *)
  select array_agg((link_id, '', tag_ids, audiences)::link_index) into earlier from removed where tag_ids is not null;

  with added as (
    insert into link_index (link_id, words, tag_ids, audiences)
    select l.id,
      array_to_tsvector(split_words(concat_ws(' ', l.slug, replace(replace(l.url, 'https://', ' '), 'http://', ' '),
        l.title, l.description, t.names))),
      t.ids,
      case when l.visibility = 'public' then '{public}' else array(
        select 'admins'
        union select user_id::text from link_owners where link_id = l.id
        union select user_id::text from link_shares where link_id = l.id and l.visibility = 'secure') end
    from links l, lateral (
      select array_agg(tag_id) as ids, string_agg((select name from tags where id = tag_id), ' ') as names
      from link_tags where link_id = l.id) t
    where l.id = any (link_ids)
    returning *
  ), learned as (
    insert into known_words (word)
    select word from (select distinct unnest(tsvector_to_array(words)) collate "C" as word from added offset 0) w
    -- Words with digits are mostly ids, which nobody types from memory.
    where length(word) > 2 and word !~ '[0-9]' and not exists (select from known_words k where k.word = w.word offset 0)
  ), changes as (
    select audience, tag_id, sum(c.sign) as links
    from (select tag_ids, audiences, 1 as sign from added union all select tag_ids, audiences, -1 from unnest(earlier)) c,
      unnest(c.tag_ids) tag_id, unnest(c.audiences) audience
    group by 1, 2 having sum(c.sign) <> 0
  ), folded as (
    delete from tag_counts where ctid = any (array(
      select held.ctid from changes c, lateral (
        select ctid from tag_counts t where t.audience = c.audience and t.tag_id = c.tag_id for update skip locked) held))
    returning audience, tag_id, links
  )
  insert into tag_counts (audience, tag_id, links)
  select audience, tag_id, sum(links) from (table changes union all table folded) parts
  group by 1, 2 having sum(links) <> 0;
end $$;

-- Statements note here which links they touched, and the commit indexes each of them once, with its tags and owners
-- in place. No row outlives its transaction.
create table touched_links (link_ids uuid[] not null);
alter table touched_links alter link_ids set storage external;

create function index_touched_links() returns trigger language plpgsql set enable_seqscan = off set jit = off as $$
declare
  batch uuid[];
begin
  -- The first call of a commit takes all rows. The others, one for each statement, must not scan the table again.
  if not exists (select from touched_links where ctid = new.ctid) then return null; end if;
  for batch in
    with taken as (delete from touched_links returning link_ids)
    select array_agg(id) from (
      select id, row_number() over (order by id) / 20000 as part from (select distinct unnest(link_ids) id from taken) ids
    ) numbered group by part order by part
  loop
    perform index_links(batch);
  end loop;
  return null;
end $$;
create constraint trigger touched_links_index after insert on touched_links
  deferrable initially deferred for each row execute function index_touched_links();

create function touch_links() returns trigger language plpgsql as $$
begin
  if tg_op = 'TRUNCATE' then
    insert into touched_links select array_agg(link_id) from link_index having count(*) > 0;
  elsif tg_table_name = 'links' then
    insert into touched_links select array_agg(id) from touched having count(*) > 0;
  elsif tg_table_name = 'tags' then
    insert into touched_links select array_agg(link_id) from link_tags where tag_id = new.id having count(*) > 0;
  else
    insert into touched_links select array_agg(link_id) from touched having count(*) > 0;
  end if;
  return null;
end $$;

create trigger link_tags_touch_truncate after truncate on link_tags execute function touch_links();
create trigger tags_touch_renamed after update on tags
  for each row when (old.name <> new.name) execute function touch_links();

do $$
declare
  t record;
begin
  for t in select * from unnest('{links,link_tags,link_owners,link_shares}'::text[]) name,
    (values ('insert', 'new'), ('update', 'new'), ('update', 'old'), ('delete', 'old')) events (event, side)
  loop
    execute format('create trigger %1$s_touch_%2$s_%3$s after %2$s on %1$I
      referencing %3$s table as touched for each statement execute function touch_links()', t.name, t.event, t.side);
  end loop;
end $$;

select index_links(array(select id from links));

-- migrate:down
drop function touch_links, index_touched_links, index_links, split_words cascade;
drop table touched_links, tag_counts, known_words, link_index;
drop index links_by_alias, links_by_url, links_by_visibility, links_by_title, links_by_update, links_by_creation;
drop function alias_letters;
