import { VARIABLE_NAMES } from "./table.ts";

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const [i, letter] of [...from].entries()) {
    const next = [i + 1];
    for (const [j, other] of [...to].entries()) {
      next.push(Math.min((next[j] ?? 0) + 1, (row[j + 1] ?? 0) + 1, (row[j] ?? 0) + (letter === other ? 0 : 1)));
    }
    row = next;
  }
  return row.at(-1) ?? 0;
}

/** The setting that an unknown name was probably meant to be. */
export function closestSetting(name: string): string | undefined {
  const [closest] = VARIABLE_NAMES.map((known) => ({ known, distance: editDistance(name.toUpperCase(), known) })).sort(
    (a, b) => a.distance - b.distance,
  );
  return closest && closest.distance <= 3 ? closest.known : undefined;
}
