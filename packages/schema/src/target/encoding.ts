const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Percent-encodes every byte of `text`. */
export function percentEncode(text: string): string {
  let encoded = "";
  for (const byte of encoder.encode(text)) encoded += `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return encoded;
}

/** Encodes only what can't stand in a header: spaces, control characters and non-ASCII text. */
export function encodeUnprintable(text: string): string {
  return text.replace(/[^!-~]+/g, percentEncode);
}

/** Decodes percent escapes without ever throwing: bytes that aren't UTF-8 become U+FFFD. */
export function decodeLeniently(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) =>
    decoder.decode(Uint8Array.from(escapes.slice(1).split("%"), (hex) => Number.parseInt(hex, 16))),
  );
}

/** A label that can't be converted stays as it is, for the checks to refuse. */
function toPunycode(label: string): string {
  // The suffix keeps a label of digits from being read as an IPv4 address.
  const url = `http://${label}.x`;
  return /[^!-~]/.test(label) && !/[${]/.test(label) && URL.canParse(url) ? new URL(url).hostname.slice(0, -2) : label;
}

const AROUND_HOST = /^([a-z][a-z0-9+.-]*:\/\/(?:[^/\\?#]*@)?)([^/\\?#:]*)(.*)$/is;

/** A target as it goes out: byte for byte, but for spaces and non-ASCII text, which in the host becomes punycode. */
export function encodeTarget(url: string): string {
  if (!/[^!-~]/.test(url)) return url;
  const [, before = "", host = "", after = url] = AROUND_HOST.exec(url) ?? [];
  return encodeUnprintable(before + host.split(".").map(toPunycode).join(".") + after);
}
