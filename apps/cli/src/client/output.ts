import { errorCode } from "@joe-links/runtime";

/** Other people's text must not move the cursor, recolour the terminal or start a new line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ");
}

export function amount(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Resolves once the data is out: with false when nobody is reading any more, as after `| head`. */
export function write(data: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => {
      const isClosed = ["EPIPE", "ERR_STREAM_DESTROYED"].includes(errorCode(error) ?? "");
      if (error && !isClosed) reject(error);
      else resolve(!error);
    });
  });
}

export async function print(line: string): Promise<void> {
  await write(`${printable(line)}\n`);
}

export async function printJson(value: unknown): Promise<void> {
  await write(`${JSON.stringify(value, null, 2)}\n`);
}

const NARROWEST_COLUMN = 12;

/** Takes from the widest columns until the table fits. The last column is never cut: it wraps instead. */
function fitWidths(widths: number[], available: number): number[] {
  const fitted = widths.map((width) => Math.min(width, available));
  while (fitted.reduce((sum, width) => sum + width + 2, -2) > available) {
    const widest = Math.max(...fitted);
    if (widest <= NARROWEST_COLUMN) break;
    fitted[fitted.lastIndexOf(widest)] = widest - 1;
  }
  return fitted;
}

function aligned(rows: readonly string[][], available: number): string[] {
  const longest = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = fitWidths(rows[0]?.map((_, column) => longest(column)) ?? [], available);
  const fit = (cell: string, column: number): string => {
    const width = widths[column] ?? 0;
    if (column === widths.length - 1) return cell;
    return cell.length > width ? `${cell.slice(0, width - 1)}…` : cell.padEnd(width);
  };
  return rows.map((row) => row.map(fit).join("  ").trimEnd());
}

/** Columns under a header on a terminal. For a pipe, whole values with tabs between them and no header. */
export async function printTable(header: readonly string[], rows: readonly (readonly string[])[]): Promise<void> {
  if (rows.length === 0) return;
  const cells = rows.map((row) => row.map(printable));
  const { isTTY, columns } = process.stdout;
  const lines = isTTY ? aligned([[...header], ...cells], columns || 80) : cells.map((row) => row.join("\t"));
  await write(`${lines.join("\n")}\n`);
}
