import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { OPEN_SIR } from '../core/claims/models.ts';

const folder = mkdtempSync(join(tmpdir(), 'epicheck-'));
afterAll(() => rmSync(folder, { recursive: true }));

const file = join(folder, 'model.json');
const claims = [
  { id: 'right', quantity: 'R0', printed: '2,333' },
  { id: 'wrong', quantity: 'R0', formula: 'beta/gamma' },
];
writeFileSync(file, JSON.stringify({ ...OPEN_SIR, claims }));

const epicheck = (...args) => spawnSync(process.execPath, ['src/cli/main.ts', ...args], { encoding: 'utf8' });

test('analyze --json prints one document', () => {
  const result = JSON.parse(epicheck('analyze', file, '--json', '--set', 'beta=3/5', '--until', '7').stdout);
  expect(result).toMatchObject({
    formatVersion: 1,
    r0: expect.closeTo(4, 12),
    continuum: false,
    elasticities: { beta: expect.closeTo(1, 7) },
  });
  expect(result.equilibria).toMatchObject([
    { state: { S: expect.closeTo(10, 10), I: 0, R: 0 }, feasible: true, stability: 'unstable' },
    { state: { S: expect.closeTo(2.5, 10), I: expect.closeTo(5, 10) }, stability: 'stable' },
  ]);
  expect(result.trajectory.t.at(-1)).toBe(7);
});

test('analyze prints tables', () =>
  expect(epicheck('analyze', file).stdout).toMatch(/R0 +2\.333333333[^]*stability +unstable +stable/));

test('analyze --sweep lists bifurcations', () => {
  // R0 is 4 at β = 0.6, and proportional to β.
  expect(
    JSON.parse(epicheck('analyze', file, '--json', '--sweep', 'beta=0:1').stdout).bifurcations,
  ).toMatchObject([
    { type: 'transcritical', parameter: 'beta', value: expect.closeTo(0.15, 10), direction: 'forward' },
  ]);
  expect(epicheck('analyze', file, '--sweep', 'beta=0:1').stdout).toMatch(/transcritical.*\n +beta +0\.15\n/);
});

test.each(['beta=1', 'S=0:1', 'beta=1:1', 'beta=0:x'])('analyze refuses --sweep %s', (sweep) =>
  expect(epicheck('analyze', file, '--sweep', sweep)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--sweep'),
  }),
);

test('check reports verdicts, and fails only under --strict', () => {
  const { stdout, status } = epicheck('check', file, '--json');
  expect(JSON.parse(stdout).claims).toMatchObject([
    {
      id: 'right',
      printed: '2,333',
      computed: expect.closeTo(7 / 3, 12),
      verdict: 'reproduced',
      cause: null,
    },
    { id: 'wrong', verdict: 'differs' },
  ]);
  expect([status, epicheck('check', file, '--strict').status]).toEqual([0, 1]);
});

test.each([
  [['analyze', 'missing.yaml'], /missing\.yaml: There is no such file/],
  [['analyze', file, '--set', 'betta=1'], /Did you mean "beta"/],
  [['analyze', file, '--until', '0'], /above zero/],
  [['check', '--jsn'], /Unknown option/],
  [['analyse'], /Did you mean "analyze"/],
])('bad input exits with 2 and no stack trace: $1', (args, problem) => {
  const { status, stdout, stderr } = epicheck(...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(problem);
  expect(stderr.trim().split('\n')).toHaveLength(1);
});

test('a file of derivations says that they were checked', () => {
  const derived = join(folder, 'derived.json');
  const derivations = [{ id: 'r0', quantity: 'R0', formula: 'beta/(gamma + mu)' }];
  writeFileSync(derived, JSON.stringify({ ...OPEN_SIR, derivations }));
  expect(epicheck('check', derived).stdout).toContain('derivations are all reproduced (1 checked)');
});
