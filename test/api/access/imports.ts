import { type AccessRow, type Call, type Scene, SIGNED_IN } from "../../support/access.ts";
import { importFile } from "../../support/imports.ts";

const file = (slug: string): string => `slug,url\n${slug},https://example.com/\n`;

function ofPreview(method: string, ending: string, status: number, json?: object): AccessRow {
  return {
    route: `${method} /imports/{id}${ending}`,
    allowed: ["owner"],
    status,
    refused: 404,
    async call({ app, users, freeName }: Scene): Promise<Call> {
      const { id } = await importFile(app, users.owner, file(freeName), "dry_run=true");
      return { path: `/imports/${id}${ending}`, json };
    },
  };
}

export const rows: AccessRow[] = [
  { route: "GET /export", allowed: SIGNED_IN, status: 200 },
  { route: "GET /imports", allowed: SIGNED_IN, status: 200 },
  {
    route: "POST /imports",
    allowed: SIGNED_IN,
    status: 202,
    call: ({ freeName }) => ({ path: "/imports?dry_run=true", body: file(freeName) }),
  },
  ofPreview("GET", "", 200),
  ofPreview("GET", "/rows", 200),
  ofPreview("GET", "/report", 200),
  ofPreview("POST", "/preview", 202, { overwrite: true }),
  ofPreview("POST", "/confirm", 202),
  ofPreview("DELETE", "", 204),
];
