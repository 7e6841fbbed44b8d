/** A request can't be decided now. The cause is in the log already, or is no more than overload. */
export class Unavailable extends Error {}
