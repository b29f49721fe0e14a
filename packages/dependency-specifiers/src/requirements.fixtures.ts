import fc from "fast-check";
import { joined, mutated, specifierText } from "../../version-specifiers/src/versions.fixtures.js";

const pick = fc.constantFrom;
const space = pick("", " ", " ", "\t ");
const quoted = (...texts) =>
  fc.tuple(pick('"', "'"), pick(...texts)).map(([mark, text]) => mark + text + mark);
const operator = pick("==", "!=", "<", "<=", ">", ">=", "~=", "===", " in ", " not  in ");

const VALUES = {
  python_version: ["2.7", "3.9", "3.10", "3.1"],
  python_full_version: ["3.9.0", "3.10.4", "3.10.0rc1"],
  implementation_version: ["3.10.4", "7.3.17"],
  platform_release: ["6.2.0-9-fern", "23.1.0", "9"],
  platform_version: ["#1 SMP (fern); x", "13", "9.0"],
  os_name: ["posix", "nt", "NT"],
  sys_platform: ["linux", "linux2", "win32"],
  platform_machine: ["x86_64", "1.0", "1"],
  platform_system: ["Linux", ""],
  platform_python_implementation: ["CPython", "PyPy"],
  implementation_name: ["cpython", "pypy"],
  extra: ["test", "Dev_Tools", "dev-tools"],
};

/** Environments that define every field. */
export const environment = fc.record(
  {
    ...Object.fromEntries(
      Object.entries(VALUES).map(([field, values]) => [field, pick(...values)]),
    ),
    extras: fc.subarray(VALUES.extra),
    dependency_groups: fc.subarray(VALUES.extra),
  },
  { noNullPrototype: true },
);

const sides = (field, operators, constant) =>
  fc.oneof(
    { arbitrary: joined(field, space, operators, space, constant), weight: 3 },
    joined(constant, space, operators, space, field),
  );

/** Comparisons that the grammar allows, whether or not they suit their field. */
export const comparisonText = fc.oneof(
  ...Object.entries(VALUES).map(([field, values]) =>
    sides(pick(field), operator, quoted(...values, ...values, "3.10.*", "3", "x")),
  ),
  sides(pick("extras", "dependency_groups"), operator, quoted(...VALUES.extra)),
);

/** Comparisons that suit their field. */
export const soundComparisonText = fc.oneof(
  sides(
    pick("python_version", "python_full_version"),
    pick("<", ">=", "==", "~="),
    quoted("3.9", "3.10.4"),
  ),
  sides(pick("os_name", "sys_platform"), pick("==", "!=", " in "), quoted("nt", "linux")),
  sides(pick("extra"), pick("==", "!="), quoted("test", "dev-tools")),
);

/** Markers over these comparisons. */
export const markerOver = (comparison) =>
  fc.letrec((tie) => ({
    marker: fc.oneof(
      { maxDepth: 4 },
      comparison,
      joined(tie("marker"), pick(" and ", " or "), tie("marker")),
      joined(pick("(", "( "), tie("marker"), pick(" and ", " or "), tie("marker"), pick(")", " )")),
    ),
  })).marker;

const name = pick("a", "Fern.House", "moss_bank-2", "3to2");
const extras = fc
  .array(joined(space, name, space), { maxLength: 3 })
  .map((list) => `[${list.join()}]`);
const url = pick(
  "https://example.org/a.zip#sha256=0f",
  "git+ssh://git@example.org/a;b@v1",
  "file:///a%20b",
);

/** Requirements that a consumer accepts. */
export const requirementText = joined(
  space,
  name,
  space,
  fc.oneof(pick(""), extras),
  space,
  fc.oneof(
    pick(""),
    specifierText,
    joined(pick("("), specifierText, pick(")", ",)")),
    joined(pick("@"), space, url, pick(" ")),
  ),
  fc.oneof(pick(""), joined(pick(";"), space, markerOver(comparisonText))),
  space,
);

/** Texts that are a slip away from a requirement. */
export const nearRequirement = mutated(requirementText, "a0._-[](),;@<=\"' #\n");
