import { afterAll } from "vitest";
import { cleanUp } from "./cli.ts";

afterAll(cleanUp);
