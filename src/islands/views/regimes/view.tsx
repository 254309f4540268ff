import type { JSX } from 'preact';
import { message } from '../../../core/message.ts';
import { parametersOf } from '../../calculator/outline.ts';
import { Checkbox, RangeFields, SymbolSelect } from '../controls.tsx';
import { rangeText } from '../parameters.ts';
import type { ControlsProps, View } from '../view.ts';
import { Figure } from './Figure.tsx';
import type { RegimeMaps, RegimeTask } from './job.ts';
import { printedThresholds, readOptions, type AxisName } from './options.ts';
import { describe, table } from './wording.ts';

function AxisControls({
  t,
  outline,
  options: { plane },
  actions,
  name,
}: ControlsProps<RegimeTask> & { name: AxisName }): JSX.Element {
  const otherName = name === 'x' ? 'y' : 'x';
  const { parameter, range, log } = plane[name];
  const [control, other] = [outline.controls[parameter], outline.controls[plane[otherName].parameter]];
  const labels = {
    x: { symbol: t('Across'), range: t('Range across'), log: t('Log scale across') },
    y: { symbol: t('Up'), range: t('Range up'), log: t('Log scale up') },
  }[name];
  return (
    <div class="regime-axis">
      <SymbolSelect
        label={labels.symbol}
        symbols={parametersOf(outline).filter((symbol) => symbol !== other)}
        value={control.name}
        // The other axis is named too, since its default depends on this one.
        onChange={(chosen) =>
          actions.setParameters({ [name]: chosen, [otherName]: other.name, [`${name}-range`]: undefined })
        }
      />
      <RangeFields
        t={t}
        label={labels.range}
        value={range}
        limits={log ? { ...control, positive: true } : control}
        onChange={(chosen) => actions.setParameters({ [`${name}-range`]: rangeText(chosen) })}
      />
      <Checkbox
        label={labels.log}
        value={log}
        onChange={(on) => actions.setParameters({ [`${name}-log`]: on ? '1' : undefined })}
      />
    </div>
  );
}

function Controls(props: ControlsProps<RegimeTask>): JSX.Element {
  const { t, outline, options, actions } = props;
  return (
    <>
      <AxisControls {...props} name="x" />
      <AxisControls {...props} name="y" />
      {printedThresholds(outline).length > 0 && (
        <Checkbox
          label={t('Compare with each disease persisting where its printed reproduction number exceeds 1')}
          value={options.printed.length > 0}
          onChange={(on) => actions.setParameters({ printed: on ? undefined : '0' })}
        />
      )}
    </>
  );
}

export const view: View<RegimeTask, RegimeMaps> = {
  unavailable: ({ outline }) =>
    parametersOf(outline).length < 2
      ? message('A regime map needs a model with at least two parameters.')
      : undefined,
  read: readOptions,
  task(options, { run }) {
    // The map does not depend on the two values that it varies, or on the end time, so loading a point keeps it.
    const parameters = run.inputs.parameters.slice();
    for (const { parameter, range } of [options.plane.x, options.plane.y]) parameters[parameter] = range[1];
    return { job: 'regimes', options, run: { ...run, until: 1, inputs: { ...run.inputs, parameters } } };
  },
  Controls,
  Figure,
  table,
  describe,
};
