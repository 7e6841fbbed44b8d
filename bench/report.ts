/** The value that `percent` of the values do not exceed. */
export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1] ?? Number.NaN;
}

export function median<Run>(runs: readonly Run[], figure: (run: Run) => number): number {
  return percentile(runs.map(figure), 50);
}

export function figure(value: number, decimals = 0): string {
  return value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** Prints a Markdown table whose first row is its head. */
export function printTable(title: string, table: readonly (readonly string[])[]): void {
  const [head = [], ...rows] = table;
  const widths = head.map((_, column) => Math.max(...table.map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? "")[column ? "padStart" : "padEnd"](width)).join(" | ")} |`;
  const rule = widths.map((width, column) => (column ? ":" : "-").padStart(width, "-"));
  console.log(["", title, "", ...[head, rule, ...rows].map(line)].join("\n"));
}
