import type { Result, Role } from "@pymeta/diagnostics";
import {
  decodeText,
  PlainReport,
  quote,
  reportCrowding,
  reportEncoding,
  reportSize,
} from "@pymeta/diagnostics/internal";
import { findField } from "./fields.js";
import { type Message, splitMessage } from "./headers.js";
import type { CoreMetadata } from "./model.js";
import { readMessage } from "./read.js";
import { type Code, RULES } from "./rules.js";
import { findStrandedField } from "./stranded.js";

/** Options of `parseCoreMetadata`. */
export interface ParseCoreMetadataOptions {
  role?: Role;
  /** The largest input to read, 64 MiB by default. */
  maxBytes?: number;
}

/** Reports input in which no field was found, unless it is a header file all the same. */
function reportNotMetadata(report: PlainReport<Code>, text: string, message: Message): void {
  const code = "metadata/not-metadata";
  const hint = 'metadata starts as in "Metadata-Version: 2.4"';
  const span = message.ignored[0] ?? message.last;
  if (!/\S/.test(text)) {
    report.add(code, "the file is empty", { hint });
  } else if (/(?!\s)\p{Cc}/u.test(text)) {
    report.add(code, "the file is binary, or UTF-16 without a byte-order mark", { hint });
  } else if (message.headers.length === 0) {
    const line = text.slice(span.start, span.end);
    report.add(code, `expected a field, found ${line ? quote(line) : "an empty line"}`, {
      hint,
      span,
    });
  }
}

function reportRepeats(report: PlainReport<Code>, metadata: CoreMetadata): void {
  metadata.unparsed?.forEach(({ name, value }, index) => {
    const field = findField(name);
    if (!field) return;
    const conflict = field.required && value !== metadata[field.key];
    report.add(
      conflict ? "metadata/conflicting-field" : "metadata/repeated-field",
      `${field.header} is given more than once${conflict ? ", with different values" : ""}`,
      { hint: "keep only one", path: ["unparsed", index] },
    );
  });
}

function reportEarlyEnd(
  report: PlainReport<Code>,
  text: string,
  message: Message,
  metadata: CoreMetadata,
): void {
  if (!metadata.description) return;
  const span = message.last;
  const stranded = findStrandedField(message, metadata);
  const line = text.slice(span.start, span.end);
  if (!line && !stranded) return;
  const lost = stranded ? `, so ${stranded.header} below it is read as description` : "";
  report.add(
    line ? "metadata/missing-separator" : "metadata/stranded-fields",
    `${line ? `${quote(line)} is not a field and` : "this empty line"} ends the headers${lost}`,
    { hint: "indent each line that continues a value", span },
  );
}

/** Reads a METADATA or PKG-INFO file. It checks the file's syntax, and none of its values. */
export function parseCoreMetadata(
  input: string | Uint8Array,
  { role, maxBytes }: ParseCoreMetadataOptions = {},
): Result<CoreMetadata> {
  const report = new PlainReport(RULES, role);
  if (reportSize(report, "metadata/limit-exceeded", input, maxBytes)) return report.failure();

  const decoded = decodeText(input);
  const { text } = decoded;
  // The description, after the first empty line, is one value however many lines it has.
  const head = text.length > 2 ** 21 ? text.slice(0, text.search(/\n\r?\n|\r\r|$/)) : "";
  if (reportCrowding(report, "metadata/limit-exceeded", head, maxBytes)) return report.failure();
  const message = splitMessage(text);
  if (!message.headers.some((header) => header.field)) {
    reportNotMetadata(report, text, message);
    if (!report.ok) return report.failure();
  }

  const metadata = readMessage(text, message);
  reportEncoding(report, "metadata/encoding", decoded);
  for (const span of message.ignored) {
    const line = text.slice(span.start, span.end);
    report.add("metadata/ignored-line", `${quote(line)} is not a field, and is skipped`, { span });
  }
  reportRepeats(report, metadata);
  reportEarlyEnd(report, text, message, metadata);
  return report.result(metadata);
}
