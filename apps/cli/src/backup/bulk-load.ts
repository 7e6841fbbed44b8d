import type { Transaction } from "@joe-links/db";

interface Obstacle {
  remove: string;
  putBack: string;
}

/**
 * Runs `load` on emptied tables without their foreign keys, triggers and secondary indexes. Tables can then come in
 * any order, no trigger derives rows that the backup holds too, and owning the tables is privilege enough.
 */
export async function bulkLoad(tx: Transaction, tables: string[], load: () => Promise<void>): Promise<void> {
  const obstacles = await tx<Obstacle[]>`
    with loaded as (select unnest(${tables}::text[])::regclass as oid)
    select 1 as turn, format('alter table %s drop constraint %I', conrelid::regclass, conname) as remove,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as put_back
    from pg_constraint
    where contype = 'f' and conparentid = 0 and (conrelid in (table loaded) or confrelid in (table loaded))
    union all
    select 2, format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
      format('alter table %s enable %s trigger %I', tgrelid::regclass,
        case tgenabled when 'A' then 'always' when 'R' then 'replica' end, tgname)
    from pg_trigger where tgrelid in (table loaded) and not tgisinternal and tgenabled <> 'D'
    union all
    select 3, format('drop index %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
    from pg_index join pg_class on pg_class.oid = indexrelid
    where indrelid in (table loaded) and relkind = 'i' and not indisunique and not indisexclusion
    order by turn`;
  for (const { remove } of obstacles) await tx.unsafe(remove);
  await tx.unsafe(`truncate ${tables.join(", ")}`);
  await load();
  for (const { putBack } of obstacles.toReversed()) await tx.unsafe(putBack);
  await tx.unsafe(`analyze ${tables.join(", ")}`);
}
