import { strToU8, zipSync } from "fflate";

/** Text, a number, text with a hyperlink, or the XML of a cell after its reference. */
export type Cell = string | number | null | { text: string; link: string } | { xml: string };

export interface SheetSpec {
  name?: string;
  hidden?: boolean;
  rows: Cell[][];
  merged?: string[];
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const NAMESPACES = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`;

const escapeXml = (text: string): string => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const xml = (body: string): Uint8Array => strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${body}`);

function relationships(targets: string[]): Uint8Array {
  const items = targets.map((target, n) => `<Relationship Id="rId${n}" Target="${escapeXml(target)}"/>`);
  return xml(`<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`);
}

/** The parts of an .xlsx file that hold its content, laid out as Excel does. */
export function workbook(sheets: SheetSpec[], properties = ""): Uint8Array {
  const strings: string[] = [];
  const files: Record<string, Uint8Array> = {};
  for (const [index, { rows, merged = [] }] of sheets.entries()) {
    const links: { ref: string; link: string }[] = [];
    const cellXml = (cell: Cell, ref: string): string => {
      if (cell === null) return "";
      if (typeof cell === "number") return `<c r="${ref}"><v>${cell}</v></c>`;
      if (typeof cell === "string") return `<c r="${ref}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
      if ("xml" in cell) return `<c r="${ref}" ${cell.xml}</c>`;
      links.push({ ref, link: cell.link });
      return cellXml(cell.text, ref);
    };
    const data = rows.map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, `${"ABCDEFGHIJ"[at]}${row + 1}`)).join("")}</row>`,
    );
    const hyperlinks = links.map(({ ref, link }, n) => {
      const fragment = link.split("#")[1];
      return `<hyperlink ref="${ref}" r:id="rId${n}"${fragment ? ` location="${fragment}"` : ""}/>`;
    });
    const merges = merged.map((ref) => `<mergeCell ref="${ref}"/>`);
    files[`xl/worksheets/sheet${index}.xml`] = xml(
      `<worksheet ${NAMESPACES}><sheetData>${data.join("")}</sheetData><mergeCells>${merges.join("")}</mergeCells>` +
        `<hyperlinks>${hyperlinks.join("")}</hyperlinks></worksheet>`,
    );
    files[`xl/worksheets/_rels/sheet${index}.xml.rels`] = relationships(
      links.map(({ link }) => link.replace(/#.*/, "")),
    );
  }
  const listed = sheets.map(
    ({ name = "Links", hidden }, n) => `<sheet name="${name}" r:id="rId${n}"${hidden ? ' state="hidden"' : ""}/>`,
  );
  return zipSync({
    ...files,
    "xl/workbook.xml": xml(
      `<workbook ${NAMESPACES}><workbookPr ${properties}/><sheets>${listed.join("")}</sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": relationships(sheets.map((_, n) => `worksheets/sheet${n}.xml`)),
    "xl/sharedStrings.xml": xml(
      `<sst ${NAMESPACES}>${strings.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join("")}</sst>`,
    ),
  });
}
