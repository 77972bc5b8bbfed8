import { isAscii, isUtf8 } from 'node:buffer';
import { SourceError } from './source-error';

/** Text, and the way back: `encode(text)` gives exactly the bytes that were decoded. */
export interface Decoded {
  text: string;
  encode(text: string): Buffer;
  /** Set where nothing marks the encoding and it is not UTF-8, so that a code page was assumed. */
  assumed?: true;
}

export interface EncodingHints {
  /** From `--encoding`: a file that does not fit it is an error. */
  forced?: string;
  /** From the build file or `.editorconfig`, which old projects do not always live up to. */
  declared?: () => string | undefined;
}

const iconv = () => require('iconv-lite') as typeof import('iconv-lite');

/** Java's names that iconv-lite spells differently. */
const iconvName = (name: string): string =>
  name
    .replace(/^x-/i, '')
    .replace(/^ms(\d{3})$/i, 'cp$1')
    .replace(/^iso8859_/i, 'iso-8859-')
    .replace(/-bom$/i, '');

export const isKnownEncoding = (name: string): boolean => iconv().encodingExists(iconvName(name));

/** Chooses by byte order mark, then by the hints, then by what the bytes allow. */
export function decode(bytes: Buffer, { forced, declared }: EncodingHints = {}): Decoded {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return utf16(bytes, (same) => same);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return utf16(bytes, (pairs) => Buffer.from(pairs).swap16());
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    const rest = decode(bytes.subarray(3));
    return { ...rest, encode: (text) => Buffer.concat([bytes.subarray(0, 3), rest.encode(text)]) };
  }
  if (forced) {
    const decoded = named(bytes, forced);
    if (decoded) return decoded;
    throw new SourceError(
      'encoding',
      `the bytes do not survive being read as ${forced}; pass the file's own --encoding`,
    );
  }
  if (isAscii(bytes)) return builtIn(bytes, 'latin1');
  const name = declared?.();
  const asDeclared = name && isKnownEncoding(name) && named(bytes, name);
  if (asDeclared) return asDeclared;
  if (isUtf8(bytes)) return builtIn(bytes, 'utf8');
  return { ...(named(bytes, 'windows-1252') ?? builtIn(bytes, 'latin1')), assumed: true };
}

/** A build or settings file. These start with an ASCII character, which shows UTF-16 even without a mark. */
export const decodeSettings = (bytes: Buffer): Decoded =>
  decode(bytes, { forced: bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : undefined });

function builtIn(bytes: Buffer, encoding: BufferEncoding): Decoded {
  return { text: bytes.toString(encoding), encode: (text) => Buffer.from(text, encoding) };
}

function utf16(bytes: Buffer, littleEndian: (bytes: Buffer) => Buffer): Decoded {
  if (bytes.length % 2) throw new SourceError('encoding', 'starts like UTF-16 but has an odd number of bytes');
  return {
    text: littleEndian(bytes).toString('utf16le', 2),
    encode: (text) => littleEndian(Buffer.from(`\ufeff${text}`, 'utf16le')),
  };
}

function named(bytes: Buffer, name: string): Decoded | undefined {
  if (/^utf-?8/i.test(name)) return isUtf8(bytes) ? builtIn(bytes, 'utf8') : undefined;
  const encode = (text: string): Buffer => iconv().encode(text, iconvName(name), { addBOM: false });
  const text = iconv().decode(bytes, iconvName(name));
  return encode(text).equals(bytes) ? { text, encode } : undefined;
}

const LEAD_BYTES = [
  (byte: number) => (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc), // Shift-JIS
  (byte: number) => byte >= 0x81 && byte <= 0xfe, // GBK and Big5
];

/**
 * How the bytes read if they are Shift-JIS, GBK or Big5, one character per byte. Second bytes, which
 * may look like `\` or `|`, become letters. Readings that the bytes rule out are left off.
 */
export function doubleByteReadings(bytes: Buffer): string[] {
  return LEAD_BYTES.flatMap((isLead) => {
    const masked = Buffer.from(bytes);
    for (let i = 0; i < bytes.length; i++) {
      if (!isLead(bytes[i])) continue;
      if (!(bytes[++i] >= 0x40)) return [];
      masked[i] = 0xff;
    }
    return [masked.toString('latin1')];
  });
}
