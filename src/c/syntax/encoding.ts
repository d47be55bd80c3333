// Preprocessed text has one character for each byte, so string literals keep their bytes whatever the file's encoding.

const BEYOND_ASCII = /[\x80-\xff]/;

export function decodeUtf8(bytes: string): string {
  return BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
}

export function unescapeFileName(quoted: string): string {
  const unescape = (_: string, escape: string): string =>
    escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : escape;
  return decodeUtf8(quoted.includes('\\') ? quoted.replace(/\\([0-7]{3}|.)/g, unescape) : quoted);
}
