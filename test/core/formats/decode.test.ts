import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors.ts';
import { decodeText } from '../../../src/core/formats/decode.ts';
import { holds } from '../../holds.ts';

const TEXT = 'β: 0.35\nμ: 1\n';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['Windows line ends', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16', utf16(`\uFEFF${TEXT}`)],
  ['big-endian UTF-16', utf16(`\uFEFF${TEXT}`).swap16()],
  ['unmarked UTF-16', utf16(TEXT)],
  ['unmarked big-endian UTF-16', utf16(TEXT).swap16()],
])('%s gives the same text', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('XML is read in the encoding that it declares', () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>';
  expect(decodeText(Buffer.from(xml, 'latin1'))).toBe(xml);
});

test.each([
  ['a\n\xb5,1', /^f:2: .*legacy code page/],
  ['PK\x03\x04', /workbook/],
  ['%PDF-1.7', /PDF/],
  ['\x89PNG\r\n\x1a\n\0\0', /binary/],
  ['<?xml version="1.0" encoding="none"?>', /"none" is not known/],
])('%j is refused with its cause', (bytes, problem) => {
  expect(() => decodeText(Buffer.from(bytes, 'latin1'), 'f')).toThrow(problem);
});

test('any bytes give clean text or an input error', () => {
  holds(fc.uint8Array(), 500, { read: 0.05 }, (bytes) => {
    try {
      const text = decodeText(bytes);
      expect(text).not.toMatch(/^\uFEFF|\r/);
      return text === '' ? [] : ['read'];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
});
