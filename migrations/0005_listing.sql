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
  content := regexp_replace(lower(content) collate "C",
    '[^a-z0-9 \u00c0-\u1fff\u3040-\ud7ff\U00020000-\U0003ffff]+', ' ', 'g');
  return array(select left(word, 60) from string_to_table(content, ' ') word where word <> '');
end $$;

-- The tables below are derived from links, their tags, owners and shares, and only triggers write to them.

create table link_words (
  link_id uuid primary key references links on delete cascade,
  words tsvector not null
);
-- Every search reads the whole pending list, so it is kept short.
create index link_words_search on link_words using gin (words) with (gin_pending_list_limit = 1024);

-- Every word that a link has had, to find what a mistyped or partial word could mean.
-- It has no unique key, so that two writers of a new word never wait for each other; a duplicate does no harm.
create table known_words (word text collate "C" not null);
create index known_words_word on known_words (word);
create index known_words_trigrams on known_words using gin (word gin_trgm_ops) with (gin_pending_list_limit = 256);

create function index_words(link_ids uuid[]) returns void language plpgsql
set plan_cache_mode = force_custom_plan set jit = off as $$
begin
  with written as (
    insert into link_words (link_id, words)
    select l.id, array_to_tsvector(split_words(concat_ws(' ',
      l.slug, regexp_replace(l.url, '^https?://', ''), l.title, l.description,
      (select string_agg(t.name, ' ') from link_tags lt join tags t on t.id = lt.tag_id where lt.link_id = l.id))))
    from links l where l.id in (select unnest(link_ids))
    on conflict (link_id) do update set words = excluded.words where link_words.words <> excluded.words
    returning words
  )
  insert into known_words (word)
  select w.word from (select distinct unnest(tsvector_to_array(words)) collate "C" as word from written offset 0) w
  -- Words with digits are mostly ids, which nobody types from memory.
  where length(w.word) > 2 and w.word !~ '[0-9]'
    and not exists (select from known_words k where k.word = w.word offset 0);
end $$;

-- How many links of each tag an audience may list. The audience of a public link is 'public'; that of any other is
-- 'admins' and the id of each user with a standing in it. A count is the sum of its rows: a writer folds in the rows
-- that nobody else holds and adds one of its own, so writers never queue behind a popular tag.
create table tag_counts (
  audience text collate "C" not null,
  tag_id uuid not null,
  links integer not null
);
create index tag_counts_audience on tag_counts (audience, tag_id);

-- What each tagged link now adds to tag_counts.
create table counted_links (
  link_id uuid primary key,
  tag_ids uuid[] not null,
  audiences text[] not null
);

create function count_tags(link_ids uuid[]) returns void language plpgsql
set plan_cache_mode = force_custom_plan set jit = off as $$
declare
  earlier counted_links[];
begin
  perform from links where id in (select unnest(link_ids)) order by id for no key update;
  with removed as (delete from counted_links c where link_id in (select unnest(link_ids)) returning c)
  select array_agg(c) into earlier from removed;

  with counted as (
    insert into counted_links (link_id, tag_ids, audiences)
    select l.id, t.ids, case when l.visibility = 'public' then '{public}' else array(
      select 'admins'
      union select user_id::text from link_owners where link_id = l.id
      union select user_id::text from link_shares where link_id = l.id and l.visibility = 'secure') end
    from links l, lateral (select array_agg(tag_id) as ids from link_tags where link_id = l.id) t
    where l.id in (select unnest(link_ids)) and t.ids is not null
    returning tag_ids, audiences
  ), changes as (
    select audience, tag_id, sum(c.sign) as links
    from (select tag_ids, audiences, 1 as sign from counted union all select tag_ids, audiences, -1 from unnest(earlier)) c,
      unnest(c.audiences) audience, unnest(c.tag_ids) tag_id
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

create function index_added_links() returns trigger language plpgsql as $$
begin
  perform index_words(array(select id from added));
  return null;
end $$;
create trigger links_index_added after insert on links
  referencing new table as added for each statement execute function index_added_links();

create function index_changed_links() returns trigger language plpgsql as $$
begin
  perform index_words(array(select id from (
    select id, slug, url, title, description from added except select id, slug, url, title, description from removed) c));
  perform count_tags(array(select id from (select id, visibility from added except select id, visibility from removed) c));
  return null;
end $$;
create trigger links_index_changed after update on links
  referencing old table as removed new table as added for each statement execute function index_changed_links();

create function index_renamed_tag() returns trigger language plpgsql as $$
begin
  perform index_words(array(select link_id from link_tags where tag_id = new.id));
  return null;
end $$;
create trigger tags_index_renamed after update on tags
  for each row when (old.name <> new.name) execute function index_renamed_tag();

-- For link_tags, link_owners and link_shares.
create function index_link_parts() returns trigger language plpgsql as $$
declare
  link_ids uuid[] := '{}';
begin
  if tg_op <> 'DELETE' then link_ids := array(select distinct link_id from added); end if;
  if tg_op <> 'INSERT' then link_ids := link_ids || array(select distinct link_id from removed); end if;
  if cardinality(link_ids) = 0 then return null; end if;
  if tg_table_name = 'link_tags' then
    perform count_tags(link_ids);
    perform index_words(link_ids);
  else
    perform count_tags(array(
      select id from unnest(link_ids) id where (select visibility from links l where l.id = id.id) <> 'public'));
  end if;
  return null;
end $$;

do $$
declare
  part text;
begin
  foreach part in array '{link_tags,link_owners,link_shares}'::text[] loop
    execute format('create trigger %1$s_index_added after insert on %1$I
      referencing new table as added for each statement execute function index_link_parts()', part);
    execute format('create trigger %1$s_index_changed after update on %1$I
      referencing old table as removed new table as added for each statement execute function index_link_parts()', part);
    execute format('create trigger %1$s_index_removed after delete on %1$I
      referencing old table as removed for each statement execute function index_link_parts()', part);
  end loop;
end $$;

select index_words(ids), count_tags(ids) from (select array(select id from links) as ids) existing;

-- migrate:down
drop function index_link_parts, index_renamed_tag, index_changed_links, index_added_links cascade;
drop function count_tags, index_words, split_words;
drop table counted_links, tag_counts, known_words, link_words;
drop index links_by_alias;
drop function alias_letters;
drop index links_by_url, links_by_visibility, links_by_title, links_by_update, links_by_creation;
