import type { JobDefinition } from "../jobs/jobs.ts";

export const importJobs: readonly JobDefinition[] = [];
