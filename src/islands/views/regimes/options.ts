import type { Axis, Plane } from '../../../core/regimes/plane.ts';
import { parametersOf, type Outline } from '../../calculator/outline.ts';
import { widened } from '../../calculator/slider.ts';
import { oneOf, type ParameterReader } from '../parameters.ts';
import type { ViewContext } from '../view.ts';
import type { RegimeTask } from './job.ts';

export type AxisName = 'x' | 'y';

const CELLS_A_SIDE = 100;
/** A log axis cannot start at zero, so it then covers three powers of ten. */
const LOG_SPAN = 1000;

/** Likeliest to be of interest first: those that the scenarios vary, then transmission rates, then those that can be switched off. */
function byInterest(outline: Outline): string[] {
  const { presets, transmission } = outline;
  return parametersOf(outline)
    .map(({ name, range }, i) => {
      const varied = presets.some(({ values }) => values[i] !== presets[0].values[i]);
      return {
        name,
        score: 4 * Number(varied) + 2 * Number(transmission.includes(name)) + Number(range[0] === 0),
      };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ name }) => name);
}

/** Each disease with its printed formula, or nothing unless every disease has one. */
export function printedThresholds({ diseases, formulas }: Outline): RegimeTask['printed'] {
  const ids = diseases.length > 0 ? diseases.map(({ id }) => id) : [''];
  const found = ids.map((id) => ({
    id,
    formula: formulas.findIndex(
      ({ disease }) => disease === id || (disease === undefined && ids.length === 1),
    ),
  }));
  return found.every(({ formula }) => formula >= 0) ? found : [];
}

function readAxis(given: ParameterReader, { outline, run }: ViewContext, axis: AxisName, name: string): Axis {
  const parameter = outline.controls.findIndex((control) => control.name === name);
  const control = outline.controls[parameter];
  const [low, high] = given.range(
    `${axis}-range`,
    widened(control.range, run.inputs.parameters[parameter]),
    control,
  );
  const log = given.flag(`${axis}-log`) && high > 0;
  return { parameter, log, range: [log && low <= 0 ? high / LOG_SPAN : low, high] };
}

export function readOptions(given: ParameterReader, context: ViewContext): RegimeTask {
  const names = byInterest(context.outline);
  const chosenY = given.custom('y', undefined, (text) => oneOf(text, names));
  const x = given.choice(
    'x',
    names.filter((name) => name !== chosenY),
  );
  const y = chosenY ?? names.filter((name) => name !== x)[0];
  const plane: Plane = {
    x: readAxis(given, context, 'x', x),
    y: readAxis(given, context, 'y', y),
    size: CELLS_A_SIDE,
  };
  return { plane, printed: given.flag('printed', true) ? printedThresholds(context.outline) : [] };
}
