import { StreamLanguage, type StreamParser, type StringStream } from "@codemirror/language";
import { json } from "@codemirror/legacy-modes/mode/javascript";
import { toml } from "@codemirror/legacy-modes/mode/toml";
import type { Extension } from "@codemirror/state";
import type { Format } from "../check/verdict.js";

const headers: StreamParser<{ isBody: boolean }> = {
  startState: () => ({ isBody: false }),
  blankLine(state: { isBody: boolean }): void {
    state.isBody = true;
  },
  token(stream: StringStream, { isBody }: { isBody: boolean }): string | null {
    if (!isBody && stream.sol() && stream.match(/^[\w-]+:/)) return "propertyName";
    stream.skipToEnd();
    return null;
  },
};

/** The colouring of each format. It judges nothing: every underline comes from the packages. */
export const LANGUAGES: Readonly<Record<Format, Extension>> = {
  toml: StreamLanguage.define(toml),
  json: StreamLanguage.define(json),
  metadata: StreamLanguage.define(headers),
};
