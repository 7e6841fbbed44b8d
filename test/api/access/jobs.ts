import { type AccessRow, ADMIN } from "../../support/access.ts";

export const rows: AccessRow[] = [{ route: "GET /admin/jobs", allowed: ADMIN, status: 200 }];
