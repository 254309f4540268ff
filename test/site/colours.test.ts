import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const tokens = readFileSync('src/styles/tokens.css', 'utf8');
const [light, dark] = ['light', 'dark'].map((theme) => {
  const pattern = new RegExp(String.raw`--([\w-]+):.*var\(--${theme}, #(\w{6})\)`, 'g');
  return new Map(Array.from(tokens.matchAll(pattern), ([, name, hex]) => [name, hex]));
});

/** WCAG 2's relative luminance. */
function luminance(hex = ''): number {
  const [r, g, b] = [...Buffer.from(hex, 'hex')]
    .map((byte) => byte / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

test.each([
  ['light', light],
  ['dark', dark],
])('%s colours have the contrast that WCAG asks of text and of graphics', (_, colours) => {
  expect(2 * colours.size).toBe(tokens.match(/#\w{6}/g)?.length);
  for (const [name, hex] of colours) {
    if (['paper', 'surface', 'rule'].includes(name)) continue;
    for (const ground of ['paper', 'surface']) {
      const [a, b] = [hex, colours.get(ground)].map((colour) => luminance(colour) + 0.05);
      expect(Math.max(a / b, b / a), `${name} on ${ground}`).toBeGreaterThan(
        name.startsWith('state') ? 3 : 4.5,
      );
    }
  }
});
