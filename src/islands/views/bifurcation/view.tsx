import type { JSX } from 'preact';
import { message } from '../../../core/message.ts';
import { parametersOf } from '../../calculator/outline.ts';
import { presetOf } from '../../calculator/settings.ts';
import { Checkbox, RangeFields, Select, symbolText, SymbolSelect } from '../controls.tsx';
import { rangeText } from '../parameters.ts';
import type { ControlsProps, View } from '../view.ts';
import { describe, kindName, PRECISE, table, type Props } from './content.ts';
import { Figure } from './Figure.tsx';
import type { Sweeping } from './job.ts';
import { ALL_INFECTED, readOptions, type Options } from './options.ts';

function Controls({ t, outline, options, actions }: ControlsProps<Options>): JSX.Element {
  const control = outline.controls[options.parameter];
  const states = outline.states.map((state) => ({ id: state.name, label: symbolText(state) }));
  return (
    <>
      <SymbolSelect
        label={t('Parameter')}
        symbols={parametersOf(outline)}
        value={control.name}
        onChange={(x) => actions.setParameters({ x, range: undefined })}
      />
      <RangeFields
        t={t}
        label={t('Range')}
        value={options.range}
        limits={{ domain: control.domain }}
        onChange={(range) => actions.setParameters({ range: rangeText(range) })}
      />
      <Select
        label={t('Vertical axis')}
        choices={[{ id: ALL_INFECTED, label: t('Total infected') }, ...states]}
        value={options.y}
        onChange={(y) => actions.setParameters({ y: y === ALL_INFECTED ? undefined : y })}
      />
      <Checkbox
        label={t('Log axis')}
        value={options.log}
        onChange={(log) => actions.setParameters({ log: log ? '1' : undefined })}
      />
    </>
  );
}

/** The keyboard's way to what a click on the plot does. */
function Details({ t, outline, options, result, actions }: Props): JSX.Element {
  const control = outline.controls[options.parameter];
  return (
    <>
      <p class="result-note">
        {t(
          'Click the plot to set {name}. Branches are found by search, so a small isolated one can be missed.',
          {
            name: symbolText(control),
          },
        )}
      </p>
      <p class="bifurcation-loads">
        {result.bifurcations.map((point) => (
          <button
            type="button"
            disabled={!actions}
            onClick={() => actions?.setValues(new Map([[control.name, point.value]]))}
          >
            {t('Go to the {kind} point, {value}', {
              kind: kindName(t, point),
              value: t.number(point.value, PRECISE),
            })}
          </button>
        ))}
      </p>
    </>
  );
}

export const view: View<Options, Sweeping> = {
  read: readOptions,
  unavailable: ({ outline }) =>
    parametersOf(outline).length === 0 ? message('The model has no parameter to vary.') : undefined,
  // The diagram does not depend on the swept value, so moving it only moves its marker.
  task: ({ parameter, range: [low, high] }, { run, outline, settings }) => {
    const held = presetOf(outline, settings.preset).values[parameter];
    return {
      job: 'bifurcation',
      options: { parameter, low, high },
      run: {
        ...run,
        until: 1,
        inputs: { ...run.inputs, parameters: run.inputs.parameters.with(parameter, held) },
      },
    };
  },
  Controls,
  Figure,
  Details,
  table,
  describe,
};
