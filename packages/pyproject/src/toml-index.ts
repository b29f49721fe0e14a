import type { Span } from "@pymeta/diagnostics";
import { parse } from "smol-toml";
import { skipScalar, skipString } from "./toml-literals.js";

/** Where one value of a TOML document is written. Ranges are UTF-16 offsets in the text. */
export interface TomlNode {
  /** The part of a key that names it, with any quotes. The root and an inline array's items have none. */
  key?: Span;
  /** The value, with its quotes or brackets. A table made by headers or dotted keys has none. */
  value?: Span;
  /** From the start of the whole dotted key to the end of the value. */
  pair?: Span;
  /** The table's `[header]` or `[[header]]`. */
  header?: Span;
  /** From the header to the end of the last pair before the next header. */
  section?: Span;
  /** By key, or by index in an array, in the order written. */
  children?: Map<string | number, TomlNode>;
}

interface Cursor {
  readonly text: string;
  at: number;
}

const BARE_KEY = /[\w-]*/y;

function skipBareKey(text: string, start: number): number {
  BARE_KEY.lastIndex = start;
  BARE_KEY.test(text);
  return Math.max(BARE_KEY.lastIndex, start + 1);
}

/** Skips space, comments and commas, and gives the next character, which is empty at the end. */
function peek(cursor: Cursor): string {
  const { text } = cursor;
  for (; cursor.at < text.length; cursor.at++) {
    const character = text.charAt(cursor.at);
    if (character === "#") {
      const lineEnd = text.indexOf("\n", cursor.at);
      cursor.at = lineEnd < 0 ? text.length - 1 : lineEnd;
    } else if (!" \t\r\n,\ufeff".includes(character)) return character;
  }
  return "";
}

function addChild(parent: TomlNode, name?: string): TomlNode {
  parent.children ??= new Map();
  const child: TomlNode = {};
  parent.children.set(name ?? parent.children.size, child);
  return child;
}

function unquote(literal: string): string {
  return literal.includes("\\") ? String(parse(`key=${literal}`).key) : literal.slice(1, -1);
}

/** Follows a dotted key from `table`, and stops at the `=` or `]` after it. */
function readKey(cursor: Cursor, table: TomlNode): [node: TomlNode, key: Span] {
  for (let node = table; ; cursor.at++) {
    const isQuoted = "\"'".includes(peek(cursor));
    const start = cursor.at;
    if (isQuoted) cursor.at = skipString(cursor.text, start);
    else cursor.at = skipBareKey(cursor.text, start);
    const key = { start, end: cursor.at };
    const written = cursor.text.slice(start, cursor.at);
    const name = isQuoted ? unquote(written) : written;
    node = node.children?.get(name) ?? addChild(node, name);
    node.key ??= key;
    if (peek(cursor) !== ".") return [node, key];
    // A key goes on in the last table of an array of tables.
    node = node.children?.get(node.children.size - 1) ?? node;
  }
}

function readHeader(cursor: Cursor, root: TomlNode): TomlNode {
  const start = cursor.at;
  const brackets = cursor.text[start + 1] === "[" ? 2 : 1;
  cursor.at += brackets;
  const [named, key] = readKey(cursor, root);
  cursor.at += brackets;
  const table = brackets === 2 ? addChild(named) : named;
  table.key = key;
  table.header = { start, end: cursor.at };
  table.section = { start, end: cursor.at };
  return table;
}

/** Indexes text that smol-toml accepted. It keeps its own stack, so any depth is safe. */
export function indexToml(text: string): TomlNode {
  const cursor: Cursor = { text, at: 0 };
  const root: TomlNode = {};
  const open: TomlNode[] = [];
  let table = root;
  const close = (node: TomlNode): void => {
    for (const span of [node.value, node.pair, table.section]) if (span) span.end = cursor.at;
  };

  for (let next = peek(cursor); next; next = peek(cursor)) {
    const parent = open.at(-1);
    const start = cursor.at;
    if (!parent && next === "[") {
      table = readHeader(cursor, root);
      continue;
    }
    if (parent && (next === "]" || next === "}")) {
      cursor.at++;
      close(parent);
      open.pop();
      continue;
    }

    const isItem = parent?.value && text[parent.value.start] === "[";
    const node = isItem ? addChild(parent) : readKey(cursor, parent ?? table)[0];
    if (!isItem) {
      node.pair = { start, end: start };
      cursor.at++;
    }
    const first = peek(cursor);
    node.value = { start: cursor.at, end: cursor.at };
    if (first === "[" || first === "{") {
      cursor.at++;
      open.push(node);
      continue;
    }
    if (first === '"' || first === "'") cursor.at = skipString(text, cursor.at);
    else cursor.at = skipScalar(text, cursor.at);
    close(node);
  }
  return root;
}

/** The node at a path, if the document has it. */
export function findNode(root: TomlNode, path: readonly (string | number)[]): TomlNode | undefined {
  let node: TomlNode | undefined = root;
  for (const step of path) node = node?.children?.get(step);
  return node;
}
