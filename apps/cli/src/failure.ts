import { isUnavailable } from "@joe-links/db";
import { reason, StartupError } from "@joe-links/runtime";

/** What to print for an error that ends a command. Only one that the operator can't act on shows its stack. */
export function describeFailure(error: unknown): string {
  if (error instanceof StartupError || !(error instanceof Error)) return reason(error);
  if (error.name === "PostgresError") return `The database refused: ${reason(error)}`;
  if (isUnavailable(error)) return `The database can't be reached: ${reason(error)}`;
  // The system's errors and the app's refusals, which have an HTTP status, explain themselves.
  return "syscall" in error || "status" in error ? error.message : (error.stack ?? error.message);
}
