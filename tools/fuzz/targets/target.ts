/** Feeds one input to the product, and throws if a promise is broken. */
export type Target = (input: Buffer) => void | Promise<void>;

/** Both roles, since they take different paths. */
export const ROLES = ["consumer", "publisher"] as const;
