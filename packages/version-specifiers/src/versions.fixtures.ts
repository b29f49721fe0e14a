import fc from "fast-check";

const pick = fc.constantFrom;
const maybe = (arbitrary) => fc.oneof({ arbitrary: fc.constant(""), weight: 2 }, arbitrary);

/** The texts of these arbitraries, one after another. */
export const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

/** A text with one character put in, taken out or replaced. */
export const mutated = (texts, alphabet) =>
  fc.tuple(texts, fc.nat(), fc.nat(1), pick("", ...alphabet)).map(([text, place, cut, put]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + put + text.slice(at + cut);
  });

// Few values, so that two versions often share all but one segment.
const number = fc.oneof(
  { arbitrary: pick("0", "1"), weight: 12 },
  { arbitrary: pick("2", "10", "01"), weight: 3 },
  pick("9007199254740991", "9007199254740992", "9007199254740993", "0100000000000000000000"),
);
const separator = pick("", ".", "-", "_");
const suffix = (...words) =>
  joined(separator, pick(...words), separator, fc.oneof(number, pick("")));
const release = joined(
  pick("", "", "", "", "", "", "", "v", "0!", "1!"),
  fc.array(number, { minLength: 1, maxLength: 3 }).map((numbers) => numbers.join(".")),
);
const segment = fc.oneof(number, pick("a", "B", "ab", "0a", "1e3"));
const local = joined(pick("+"), segment, maybe(joined(pick(".", "-", "_"), segment)));
const publicVersion = joined(
  release,
  maybe(suffix("a", "b", "rc", "c", "Alpha", "beta", "pre", "preview")),
  maybe(fc.oneof(suffix("post", "REV", "r"), joined(pick("-"), number))),
  maybe(suffix("dev")),
);

/** Valid versions, in every spelling. */
export const versionText = joined(publicVersion, maybe(local));

const clause = fc.oneof(
  { arbitrary: joined(pick("<", ">", "<=", ">= "), publicVersion), weight: 4 },
  joined(pick("==", "!=", "==="), versionText),
  joined(pick("==", "!= "), release, pick(".*")),
  joined(pick("~="), release, pick(".0", ".1"), pick("", "", "a1", ".post1", ".dev0")),
);

/** Valid specifier sets of one to three clauses. */
export const specifierText = joined(
  clause,
  maybe(joined(pick(",", " , "), clause, maybe(joined(pick(","), clause)))),
);

/** Texts that are a slip away from a version or a specifier set. */
export const nearVersion = mutated(versionText, "0.-_+!*vaprx \n٣ſ");
export const nearSpecifier = mutated(specifierText, "0.-+!*<>=~^, a");
