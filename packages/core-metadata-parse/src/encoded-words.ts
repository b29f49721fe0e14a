// The lookahead takes in the space between two encoded words, which RFC 2047 drops.
const ENCODED_WORD = /=\?([\w-]+)(?:\*[\w-]+)?\?([bq])\?([^?\s]*)\?=(?:\s+(?==\?))?/gi;

/** Decodes RFC 2047 words such as `=?utf-8?q?S=C3=B8lvi?=`. One that is malformed stays as it is. */
export function decodeWords(text: string): string {
  return text.replace(ENCODED_WORD, (word, charset: string, method: string, data: string) => {
    try {
      const binary = /b/i.test(method)
        ? atob(data)
        : data
            .replace(/_/g, " ")
            .replace(/=([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
      const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
      const decoder = new TextDecoder(charset, { fatal: true });
      // Node 20 reads Windows-1252 rightly only when it streams.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      return word;
    }
  });
}
