// Link number n has a slug and a target that follow from n, so a load generator needs no list of a million paths.

export const TOPICS: readonly string[] = `
  access agenda alerts backlog badge benefits billing brand budget builds calendar careers charter coffee contracts
  dashboards demo deploy design directory expenses feedback forecast glossary goals handbook hiring holidays incident
  invoices laptop launch legal lunch mentoring metrics minutes newsletter office onboarding oncall parking payroll
  policy pricing printer quota release research retro roadmap runbook sales security standup status support survey
  tickets training travel vendors vpn wiki`
  .trim()
  .split(/\s+/);

export const TARGET_BASE = "https://wiki.example.com/spaces/team/pages/";
export const TEMPLATE_ENDING = "/$section?find=$text";

export const slugOf = (n: number): string => `${TOPICS[n % TOPICS.length]}-${n}`;

/** Which links are asked for. */
export interface Traffic {
  links: number;
  /** Link n is asked for in proportion to 1 / (n + 1), instead of all alike. */
  zipf?: boolean;
  /** The links are templates, and each request brings two values. */
  variables?: boolean;
}

export interface Visit {
  path: string;
  location: string;
}

export const restOf = ({ variables }: Traffic): string => (variables ? "/notes/budget" : "");

/** `count` visits, spread as the traffic is. */
export function visitsOf(traffic: Traffic, count: number = traffic.links): Visit[] {
  const ending = traffic.variables ? "/notes?find=budget" : "";
  return Array.from({ length: count }, (_, index) => {
    const share = (index + 0.5) / count;
    const n = Math.floor(traffic.zipf ? (traffic.links + 1) ** share - 1 : traffic.links * share);
    return { path: `/${slugOf(n)}${restOf(traffic)}`, location: `${TARGET_BASE}${n}${ending}` };
  });
}

/** A browser's, since the resolver reads it to tell people from crawlers. */
export const USER_AGENT =
  "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";
