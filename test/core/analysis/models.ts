// Textbook models whose R0 and equilibria have closed forms.
import type { ModelFile } from './build.ts';

/** The keys of `newInfections` are the infected states; one that gains none has an empty term. */
function model(
  parameters: ModelFile['parameters'],
  equations: ModelFile['equations'],
  newInfections: Record<string, string>,
  initial: readonly number[],
  definitions: Record<string, string> = {},
): ModelFile {
  const states = Object.keys(equations);
  return {
    parameters,
    definitions,
    equations,
    infected: Object.keys(newInfections),
    newInfections: Object.fromEntries(Object.entries(newInfections).filter(([, term]) => term !== '')),
    initial: Object.fromEntries(states.map((id, i) => [id, initial[i]])),
  };
}

export const sis = model(
  { b: 0.5, g: 0.2 },
  { S: 'g*I - b*S*I/N', I: 'b*S*I/N - g*I' },
  { I: 'b*S*I/N' },
  [990, 10],
  { N: 'S + I' },
);
export const si = model({ b: 0.5 }, { S: '-b*S*I', I: 'b*S*I' }, { I: 'b*S*I' }, [0.9, 0.1]);
export const sirs = model(
  { b: 0.5, g: 0.2, w: 0.1 },
  { S: 'w*R - b*S*I/N', I: 'b*S*I/N - g*I', R: 'g*I - w*R' },
  { I: 'b*S*I/N' },
  [800, 100, 100],
  { N: 'S + I + R' },
);
export const closedSir = model(
  { b: 0.5, g: 0.25 },
  { S: '-b*S*I/N', I: 'b*S*I/N - g*I', R: 'g*I' },
  { I: 'b*S*I/N' },
  [800, 100, 100],
  { N: 'S + I + R' },
);
export const seird = model(
  { b: 0.0006, s: 0.2, g: 0.25, a: 0.05 },
  { S: '-b*S*I', E: 'b*S*I - s*E', I: 's*E - (g + a)*I', R: 'g*I', D: 'a*I', C: 's*E' },
  { E: 'b*S*I', I: '' },
  [900, 40, 30, 20, 10, 60],
);
export const sir = model(
  { L: 1, m: 0.1, b: 0.1, g: 0.4 },
  { S: 'L - b*S*I - m*S', I: 'b*S*I - (g + m)*I', R: 'g*I - m*R' },
  { I: 'b*S*I' },
  [9, 1, 0],
);
export const sirWithTally = model(
  sir.parameters,
  { ...sir.equations, C: 'b*S*I' },
  { I: 'b*S*I' },
  [9, 1, 0, 1],
);
export const balancedBirths = model(
  { n: 0.02, m: 0.02, b: 0.6, g: 0.28, a: 0 },
  { S: 'n*N - b*S*I/N - m*S', I: 'b*S*I/N - (g + m + a)*I', R: 'g*I - m*R' },
  { I: 'b*S*I/N' },
  [900, 50, 50],
  { N: 'S + I + R' },
);
export const leakyVaccine = model(
  { b: 0.001, s: 0.2, g: 0.25 },
  { S: '-b*S*I', V: '-s*b*V*I', I: 'b*(S + s*V)*I - g*I', R: 'g*I' },
  { I: 'b*(S + s*V)*I' },
  [300, 600, 60, 40],
);
export const vaccinatedAtBirth = model(
  { m: 0.02, p: 0.5, b: 2, g: 0.48 },
  { S: '(1 - p)*m - b*S*I - m*S', V: 'p*m - m*V', I: 'b*S*I - (g + m)*I' },
  { I: 'b*S*I' },
  [0.9, 0, 0.1],
);
export const rossMacdonald = model(
  { a: 0.8, c: 0.3, r: 0.1, m: 0.2 },
  { x: 'a*y*(1 - x) - r*x', y: 'c*x*(1 - y) - m*y' },
  { x: 'a*y*(1 - x)', y: 'c*x*(1 - y)' },
  [0.01, 0],
);
export const closedHostVector = model(
  { a: 0.001, c: 0.002, g: 0.1, m: 0.2 },
  { S: '-a*S*Y', I: 'a*S*Y - g*I', R: 'g*I', X: 'm*(X + Y) - c*X*I - m*X', Y: 'c*X*I - m*Y' },
  { I: 'a*S*Y', Y: 'c*X*I' },
  [90, 6, 4, 450, 50],
);
export const twoClosedGroups = model(
  { b: 0.002, c: 0.001, g: 0.1 },
  { S1: '-S1*f1', I1: 'S1*f1 - g*I1', R1: 'g*I1', S2: '-S2*f2', I2: 'S2*f2 - g*I2', R2: 'g*I2' },
  { I1: 'S1*f1', I2: 'S2*f2' },
  [90, 8, 2, 170, 20, 10],
  { f1: 'b*I1 + c*I2', f2: 'c*I1 + b*I2' },
);
export const superinfection = model(
  { b1: 2, b2: 6, s: 2, g: 1 },
  { S: 'g*(I + J) - b1*S*I - b2*S*J', I: 'b1*S*I + s*I*J - g*I', J: 'b2*S*J - s*I*J - g*J' },
  { I: 'b1*S*I + s*I*J', J: 'b2*S*J' },
  [0.8, 0.1, 0.1],
);
export const twoStrains = model(
  { m: 0.1, b1: 2, b2: 3, g: 0.9 },
  { S: 'm - (b1*I + b2*J + m)*S', I: 'b1*S*I - (g + m)*I', J: 'b2*S*J - (g + m)*J' },
  { I: 'b1*S*I', J: 'b2*S*J' },
  [0.8, 0.1, 0.1],
);
export const cholera = model(
  { H: 1e4, n: 1e-4, a: 1, K: 1e6, r: 0.2, e: 10, d: 0.33 },
  { S: 'n*(H - S) - a*B/(K + B)*S', I: 'a*B/(K + B)*S - r*I', B: 'e*I - d*B' },
  { I: 'a*B/(K + B)*S', B: '' },
  [9999, 1, 0],
);
export const closedWater = model(
  { b: 1e-4, g: 0.25, e: 10, d: 2 },
  { S: '-b*S*W', I: 'b*S*W - g*I', R: 'g*I', W: 'e*I - d*W' },
  { I: 'b*S*W', W: '' },
  [990, 10, 0, 5000],
);
export const virus = model(
  { L: 1e4, d: 0.01, b: 2e-7, a: 0.5, k: 100, u: 5, p: 0.001, c: 1e-4, e: 0.1 },
  { T: 'L - d*T - b*T*V', I: 'b*T*V - a*I - p*I*Z', V: 'k*I - u*V', Z: 'c*I*Z - e*Z' },
  { I: 'b*T*V', V: '' },
  [1e6, 0, 1e-3, 1],
);
export const saturatedTreatment = model(
  { b: 1.5, g: 1, c: 1, h: 0.1 },
  { S: 'g*I + c*I/(1 + I/h) - b*S*I', I: 'b*S*I - g*I - c*I/(1 + I/h)' },
  { I: 'b*S*I' },
  [0.9, 0.1],
);
export const squareIncidence = model(
  { m: 0.1, b: 50, s: 0.9, g: 0.4 },
  { S: 'm - b*S*I^2 - m*S', E: 'b*S*I^2 - (s + m)*E', I: 's*E - (g + m)*I' },
  { E: 'b*S*I^2', I: '' },
  [0.9, 0, 0.1],
);
export const vertical = model(
  { m: 0.1, q: 0.5, b: 0.9, g: 0.4 },
  { S: 'm - q*m*I - b*S*I - m*S', I: 'b*S*I + q*m*I - (g + m)*I' },
  { I: 'b*S*I + q*m*I' },
  [0.9, 0.1],
);
export const logistic = model(
  { r: 1, K: 1000, b: 0.002, a: 0.5 },
  { S: 'r*S*(1 - S/K) - b*S*I', I: 'b*S*I - a*I' },
  { I: 'b*S*I' },
  [1, 1],
);
export const allee = model(
  { K: 10, A: 2, b: 1, a: 2 },
  { S: 'S*(S/A - 1)*(1 - S/K) - b*S*I', I: 'b*S*I - a*I' },
  { I: 'b*S*I' },
  [1, 0.1],
);
export const cappedTreatment = model(
  { b: 4, g: 1, c: 5, k: 0.5 },
  { S: 'g*I + min(c*I, k) - b*S*I', I: 'b*S*I - g*I - min(c*I, k)' },
  { I: 'b*S*I' },
  [0.9, 0.1],
);
export const imported = model(
  { m: 0.1, e: 0.01, g: 0.4, b: 1 },
  { S: 'm - b*S*I - m*S', I: 'e + b*S*I - (g + m)*I' },
  { I: 'b*S*I' },
  [0.9, 0.1],
);
export const seasonal = model(
  { b: 1, g: 0.5 },
  { I: 'b*(1 + sin(t))*I*(1 - I) - g*I' },
  { I: 'b*(1 + sin(t))*I*(1 - I)' },
  [0.1],
);

/** SEIR in age groups that mix and age. */
export function ageStructured(groups: number): ModelFile {
  const ages = Array.from({ length: groups }, (_, a) => a);
  const equations: Record<string, string> = {};
  const definitions: Record<string, string> = {};
  const newInfections: Record<string, string> = {};
  for (const a of ages) {
    const flow = (id: string): string => `${a > 0 ? `+ c*${id}${a - 1}` : ''} - (m + c)*${id}${a}`;
    definitions[`f${a}`] = `b*(${ages.map((other) => `I${other}/${1 + Math.abs(a - other)}`).join(' + ')})`;
    equations[`S${a}`] = `${a === 0 ? 'L' : ''} - f${a}*S${a} ${flow('S')}`;
    equations[`E${a}`] = `f${a}*S${a} - s*E${a} ${flow('E')}`;
    equations[`I${a}`] = `s*E${a} - g*I${a} ${flow('I')}`;
    equations[`R${a}`] = `g*I${a} ${flow('R')}`;
    Object.assign(newInfections, { [`E${a}`]: `f${a}*S${a}`, [`I${a}`]: '' });
  }
  const initial = ages.flatMap(() => [1000, 0, 1, 0]);
  return model(
    { L: 200, m: 0.01, c: 0.2, b: 0.08, s: 40, g: 50 },
    equations,
    newInfections,
    initial,
    definitions,
  );
}

/** The same model with time multiplied by `time` and every state by `population`. */
export function rescaled(file: ModelFile, time: number, population: number): ModelFile {
  const states = Object.keys(file.equations);
  const convert = (text: string): string =>
    text.replace(/[A-Za-z_]\w*/g, (id) => (states.includes(id) ? `(${id}/${population})` : id));
  const mapped = <T>(record: Record<string, T> = {}, change: (value: T) => T): Record<string, T> =>
    Object.fromEntries(Object.entries(record).map(([id, value]) => [id, change(value)]));
  const rate = (text: string): string => `${population / time}*(${convert(text)})`;
  return {
    ...file,
    definitions: mapped(file.definitions, convert),
    equations: mapped(file.equations, rate),
    newInfections: mapped(file.newInfections, rate),
    initial: mapped(file.initial, (value) => value * population),
  };
}
