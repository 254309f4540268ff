import { expect, test } from 'vitest';
import { analyseBounded } from '../../../src/core/analysis/bounded.ts';
import { messageText } from '../../../src/core/message.ts';
import { OPEN_SIR } from '../claims/models.ts';
import { build } from './build.ts';

test('a search that runs out of work says so, and keeps R0', () => {
  const [system, inputs] = build(OPEN_SIR);
  expect(analyseBounded(system, inputs).equilibria).toHaveLength(2);
  const starved = analyseBounded(system, inputs, [], 1);
  expect(starved).toMatchObject({
    equilibria: [],
    nextGeneration: { value: { r0: expect.closeTo(7 / 3, 10) as number } },
  });
  expect(messageText(starved.notes[0])).toContain('given up');
});
