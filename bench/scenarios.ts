export interface Link {
  slug: string;
  url: string;
}

export interface Visit {
  path: string;
  location: string;
}

/** What is in the database, and what is asked for. */
export interface Scenario {
  title: string;
  links: Link[];
  visits: Visit[];
}

function numbered<T>(count: number, make: (n: number) => T): T[] {
  return Array.from({ length: count }, (_, n) => make(n));
}

const page = (n: number): string => `https://wiki.example.com/spaces/team/pages/${n}`;

export const SCENARIOS = {
  plain: (count) => ({
    title: "Cached redirects",
    links: numbered(count, (n) => ({ slug: `link-${n}`, url: page(n) })),
    visits: numbered(count, (n) => ({ path: `/link-${n}`, location: page(n) })),
  }),
  variables: (count) => ({
    title: "Redirects with variables",
    links: numbered(count, (n) => ({ slug: `link-${n}`, url: `${page(n)}/$section?find=$text` })),
    visits: numbered(count, (n) => ({ path: `/link-${n}/notes/q${n}`, location: `${page(n)}/notes?find=q${n}` })),
  }),
} satisfies Record<string, (count: number) => Scenario>;
