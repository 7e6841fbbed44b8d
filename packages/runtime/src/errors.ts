export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** The message of whatever was thrown. */
export function reason(error: unknown): string {
  // A connection that was tried on several addresses fails without a message of its own.
  if (error instanceof AggregateError && !error.message) return reason(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
