import { expect, it } from 'vitest';
import { readModel } from '../../../src/core/model/read-model.ts';
import { real } from '../../../src/core/numerics/complex.ts';
import { view } from '../../../src/islands/views/eigenvalues/view.tsx';
import { SIR, STRAINS } from '../models.ts';
import { nearRows, showView } from './show-view.ts';

const spectra = [{ preset: 'endemic', state: [10, 0, 0], values: [real(-0.11), real(0.3)] }];

it('opens on the stable equilibrium, whose pair solves λ² + 0.2λ + 0.03 = 0', async () => {
  const { rows, text } = await showView(view, SIR);
  const imaginary = rows.map((row) => Number(row[2])).sort((a, b) => a - b);
  expect([imaginary]).toEqual(nearRows([[-Math.sqrt(0.02), 0, Math.sqrt(0.02)]]));
  expect(text).toContain('Endemic: the largest real part is −0.1, so this equilibrium is stable.');
  expect(text).toContain('λ3+ 0.3 λ2+ 0.05 λ+ 0.003');
  expect(text).toContain('Changes here: 0.');
});

it('marks a double eigenvalue, and the one change of sign at a saddle', async () => {
  const { text } = await showView(view, SIR, { parameters: { at: 'disease-free' } });
  expect(text).toContain('×2');
  expect(text.match(/sign changes/g)).toHaveLength(1);
});

it('sets printed eigenvalues beside the nearest computed ones, at their own point', async () => {
  const { rows, text, columns } = await showView(view, SIR, { spectra, values: { I: 2 } });
  expect(rows).toEqual(
    nearRows([
      [1, 0.3, 0, 0.3, 0],
      [2, -0.1, 0, -0.11, 0],
      [3, -0.1, 0, null, null],
    ]),
  );
  expect(text).toContain('2 of the 3');
  expect(text).toContain('As printed');
  expect(columns).toContain('Printed real part');
});

it.each([
  [{ parameters: { at: 'endemic' } }, 'for another point: Disease-free'],
  [{ parameters: { at: 'disease-free' }, values: { beta: 0.07 } }, 'no longer the paper’s'],
])('withholds printed eigenvalues with %j', async (setup, note) => {
  const { text, columns } = await showView(view, SIR, { spectra, ...setup });
  expect(text).toContain(note);
  expect(text + columns.join()).not.toMatch(/As printed|Printed real/);
});

it('does not call a printed point with a negative coordinate stable or unstable', async () => {
  const { text } = await showView(view, SIR, { spectra: [{ ...spectra[0], state: [12, -1, -1] }] });
  expect(text).toContain('describes no population');
  expect(text).not.toContain('this equilibrium is');
});

it('finds an equilibrium by its disease, and says when it has gone', async () => {
  const parameters = { at: 'A' };
  expect((await showView(view, STRAINS, { parameters })).text).toContain(
    'Only A: the largest real part is 0.5',
  );
  expect((await showView(view, STRAINS, { parameters, values: { a: 0.5 } })).text).toContain(
    'does not exist',
  );
});

it('leaves a conserved total out of the Jacobian', async () => {
  const model = readModel(
    '{ parameters: { k: 2 }, equations: { A: B - k*A, B: k*A - B }, initial: { A: 3, B: 0 } }',
  );
  const { rows, text } = await showView(view, model);
  expect(rows).toEqual(nearRows([[1, -3, 0]]));
  expect(text).toContain('conserved total: B.');
});
