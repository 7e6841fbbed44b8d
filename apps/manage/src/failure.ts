import { isUnavailable } from "@joe-links/db";
import type { FastifyRequest } from "fastify";
import { Refusal } from "./refusal.ts";

/** What to tell the caller about any error of a request, in the API and on pages alike. */
export function asRefusal(error: unknown, request: FastifyRequest): Refusal {
  if (error instanceof Refusal) return error;
  if (isUnavailable(error)) {
    request.log.warn({ err: error }, "the database is unavailable");
    return new Refusal("UNAVAILABLE", "the database is unavailable; try again in a moment");
  }
  request.log.error({ err: error }, "request failed");
  return new Refusal("INTERNAL_ERROR", "internal error");
}
