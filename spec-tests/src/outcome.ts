import type { Json, Outcome } from "./suite.js";

/** An implementation's answer to one request. */
export interface Reply {
  /** False when the input was refused. */
  ok: boolean;
  value?: Json;
  warnings?: string[];
  /** Why the input was refused. Shown, never compared. */
  error?: string;
}

type JsonObject = { [key: string]: Json };

function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function hasKeys(expected: JsonObject, actual: JsonObject): boolean {
  return Object.entries(expected).every(([key, value]) =>
    matches(value, (Object.hasOwn(actual, key) ? actual[key] : null) ?? null),
  );
}

// One item can fit several matchers, so an earlier pairing may have to give way to a later one.
function pairsUp(expected: Json[], actual: Json[]): boolean {
  const partners = new Map<number, Json>();
  const pair = (wanted: Json, tried: Set<number>): boolean =>
    actual.some((item, index) => {
      if (tried.has(index) || !matches(wanted, item)) return false;
      tried.add(index);
      const partner = partners.get(index);
      if (partner !== undefined && !pair(partner, tried)) return false;
      partners.set(index, wanted);
      return true;
    });
  return expected.length === actual.length && expected.every((wanted) => pair(wanted, new Set()));
}

function matches(expected: Json, actual: Json): boolean {
  if (Array.isArray(expected)) {
    return (
      Array.isArray(actual) &&
      actual.length === expected.length &&
      expected.every((item, index) => matches(item, actual[index] ?? null))
    );
  }
  if (!isObject(expected)) return expected === actual;

  const { $anyOf, $unordered, $has, $pattern } = expected;
  if (Array.isArray($anyOf)) return $anyOf.some((option) => matches(option, actual));
  if (Array.isArray($unordered)) return Array.isArray(actual) && pairsUp($unordered, actual);
  if (isObject($has)) return isObject(actual) && hasKeys($has, actual);
  if (typeof $pattern === "string") {
    return typeof actual === "string" && new RegExp(`^(?:${$pattern})$`, "u").test(actual);
  }
  // Many languages write an absent value as null, so the two count as the same.
  return (
    isObject(actual) &&
    hasKeys(expected, actual) &&
    Object.keys(actual).every((key) => actual[key] === null || Object.hasOwn(expected, key))
  );
}

/** Whether a reply fits one of a case's accepted outcomes. */
export function isAccepted(accept: readonly Outcome[], reply: Reply): boolean {
  return accept.some(
    ({ ok, value, warns }) =>
      ok === reply.ok &&
      (value === undefined || matches(value, reply.value ?? null)) &&
      (!warns || (reply.warnings?.length ?? 0) > 0),
  );
}
