import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NotComputable } from '../../../src/core/errors.ts';
import { writeScript } from '../../../src/core/formats/scripts/write-script.ts';
import { writeModel } from '../../../src/core/formats/write-model.ts';
import { withInputs } from '../../../src/core/model/fix-inputs.ts';
import { readModel } from '../../../src/core/model/read-model.ts';
import { inputsOf } from '../../../src/core/model/scenario.ts';
import { AWKWARD, CLOSED_SIR, modelOf } from './export-models.ts';
import { runs } from '../../runs.ts';

const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(...'\n\r\t "\'#%{}[]:&*-\\'), fc.string({ unit: 'binary', maxLength: 1 })),
});
const labelled = (text: string): object => ({
  ...CLOSED_SIR,
  title: text,
  parameters: { beta: { value: 1, label: text, unit: { en: text, id: text } }, gamma: 1 },
});

it.each(readdirSync('content/papers'))('writes %s so that it reads back the same', (slug) => {
  const model = readModel(readFileSync(`content/papers/${slug}/model.yaml`, 'utf8'));
  expect(readModel(writeModel(model))).toEqual(model);
});

it('keeps any name and any label', () => {
  expect(readModel(writeModel(AWKWARD))).toEqual(AWKWARD);
  fc.assert(
    fc.property(anyText, (text) => {
      const model = modelOf(labelled(text));
      expect(readModel(writeModel(model))).toEqual(model);
    }),
    runs(100),
  );
});

it.each([
  ['python', '#'],
  ['r', '#'],
  ['octave', '%'],
] as const)('lets a label change only the comments of a %s script', (language, mark) => {
  const code = (text: string): string[] =>
    writeScript(language, modelOf(labelled(text)))
      .split(/[\n\r]/)
      .map((line) => line.split(mark)[0].trim());
  const plain = code('plain');
  fc.assert(
    fc.property(anyText, (text) => void expect(code(text)).toEqual(plain)),
    runs(30),
  );
});

it('fixes a scenario, its variant and further values', () => {
  const model = modelOf({
    parameters: { a: '1/3', b: { value: 0.5, domain: [0, 1] }, c: 1 },
    equations: { X: 'a', Y: 'b' },
    initial: { X: '2*c', Y: 1 },
    variants: { other: { equations: { X: '-a' } } },
    scenarios: { one: { variant: 'other', parameters: { c: '1/4' }, until: 7 } },
  });
  const text = writeModel(
    withInputs(model, {
      scenario: 'one',
      set: new Map([
        ['b', 2],
        ['Y', 5],
      ]),
    }),
  );
  expect(inputsOf(readModel(text))).toEqual({
    parameters: Float64Array.of(1 / 3, 2, 0.25),
    initial: Float64Array.of(0.5, 5),
  });
  for (const line of ['a: 1/3', 'c: 1/4', 'X: -a', 'X: 2*c', 'until: 7']) expect(text).toContain(line);
  expect(text).not.toMatch(/scenarios|variants/);
});

it('refuses an initial value that doubles in length with each definition', () => {
  const doubling = Array.from({ length: 50 }, (_, i) => [`p${i + 1}`, `p${i} + p${i}`]);
  const model = modelOf({
    parameters: { p0: 1, ...Object.fromEntries(doubling) },
    equations: { X: '-X' },
    initial: { X: 'p50' },
  });
  expect(() => writeModel(model)).toThrow(NotComputable);
  expect(() => writeScript('r', model)).toThrow(NotComputable);
});
