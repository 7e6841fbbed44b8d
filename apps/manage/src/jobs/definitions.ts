import { importJobs } from "../imports/jobs.ts";
import type { JobDefinition } from "./jobs.ts";

export const jobDefinitions: readonly JobDefinition[] = [...importJobs];
