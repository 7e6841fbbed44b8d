import type { AppSettings } from "@joe-links/runtime";
import { clickJobs } from "../clicks/jobs.ts";
import { housekeepingJobs } from "../housekeeping/jobs.ts";
import { importJobs } from "../imports/jobs.ts";
import { linkCheckJob } from "../link-checks/jobs.ts";
import type { JobDefinition } from "./jobs.ts";

export function jobDefinitions({ linkCheckHosts }: AppSettings): JobDefinition[] {
  return [...importJobs, ...housekeepingJobs, ...clickJobs, ...(linkCheckHosts.length > 0 ? [linkCheckJob] : [])];
}
