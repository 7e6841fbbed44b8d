import type { Measurement } from "./measure.ts";

const COLUMNS: [heading: string, figure: keyof Measurement, decimals: number][] = [
  ["requests/s", "perSecond", 0],
  ["p50 ms", "p50Ms", 2],
  ["p99 ms", "p99Ms", 2],
  ["CPU µs/request", "cpuMicroseconds", 2],
  ["resident MB", "residentMb", 0],
];

function median(runs: readonly Measurement[], figure: keyof Measurement): number {
  const sorted = runs.map((run) => run[figure]).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

/** A table of medians. The ratios compare each server with the first, and higher is better. */
export function report(results: ReadonlyMap<string, readonly Measurement[]>): string {
  const [baseline = []] = results.values();
  const headings = ["", ...COLUMNS.map(([heading]) => heading), "ratio by rate", "ratio by CPU"];
  const rows = [...results].map(([name, runs]) => [
    name,
    ...COLUMNS.map(([, figure, decimals]) => median(runs, figure).toFixed(decimals)),
    (median(runs, "perSecond") / median(baseline, "perSecond")).toFixed(2),
    (median(baseline, "cpuMicroseconds") / median(runs, "cpuMicroseconds")).toFixed(2),
  ]);
  const table = [headings, ...rows];
  const width = (column: number): number => Math.max(...table.map((row) => row[column]?.length ?? 0));
  const align = (cell: string, column: number): string =>
    column ? cell.padStart(width(column)) : cell.padEnd(width(0));
  return table.map((row) => row.map(align).join("  ")).join("\n");
}
