import { PALETTES } from "@joe-links/theme";
import { figure } from "./report.ts";

export interface Bar {
  label: string;
  value: number;
  isOurs: boolean;
}

const [WIDTH, LABELS, VALUES, ROW, TOP] = [760, 290, 90, 32, 52];

/** Horizontal bars as SVG, on a ground of their own so that they read on a dark page too. */
export function barChart(title: string, bars: readonly Bar[]): string {
  const colours = PALETTES.light;
  const scale = (WIDTH - LABELS - VALUES) / Math.max(...bars.map(({ value }) => value));
  const height = TOP + bars.length * ROW + 12;
  const rows = bars.map(({ label, value, isOurs }, index) => {
    const [y, length] = [TOP + index * ROW, Math.round(value * scale)];
    return `<text x="${LABELS - 12}" y="${y + 16}" text-anchor="end">${label}</text>
  <rect x="${LABELS}" y="${y}" width="${length}" height="22" rx="3" fill="${isOurs ? colours.primary : "#a9b0a8"}"/>
  <text x="${LABELS + length + 8}" y="${y + 16}">${figure(value)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="14" fill="${colours["base-content"]}">
  <title>${title}</title>
  <rect width="100%" height="100%" rx="10" fill="${colours["base-200"]}"/>
  <text x="20" y="32" font-size="16" font-weight="700">${title}</text>
  ${rows.join("\n  ")}
</svg>
`;
}
