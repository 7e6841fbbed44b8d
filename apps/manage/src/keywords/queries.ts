import type { Sql, Transaction } from "@joe-links/db";

export interface Keyword {
  id: string;
  keyword: string;
  urlTemplate: string;
  description: string;
  createdAt: Date;
}

export function selectKeywords(sql: Sql): Promise<Keyword[]> {
  return sql<Keyword[]>`select * from keywords order by keyword`;
}

/** Returns nothing when the keyword is taken. */
export async function insertKeyword(
  tx: Transaction,
  { keyword, urlTemplate, description }: Omit<Keyword, "id" | "createdAt">,
): Promise<Keyword | undefined> {
  const [row] = await tx<Keyword[]>`
    insert into keywords (keyword, url_template, description) values (${keyword}, ${urlTemplate}, ${description})
    on conflict (keyword) do nothing returning *`;
  return row;
}

export async function removeKeyword(tx: Transaction, id: string): Promise<Keyword | undefined> {
  const [row] = await tx<Keyword[]>`delete from keywords where id = ${id} returning *`;
  return row;
}
