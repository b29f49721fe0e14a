/** An entry that stands for the contents of another group. */
export interface DependencyGroupInclude {
  "include-group": string;
}

/** The `[dependency-groups]` table: requirements and includes, under each group's name as written. */
export type DependencyGroups = Record<string, (string | DependencyGroupInclude)[]>;
