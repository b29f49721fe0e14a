/** A fault in how the runner was called or in a file that it was given. It ends the run with 2. */
export class UsageError extends Error {}
