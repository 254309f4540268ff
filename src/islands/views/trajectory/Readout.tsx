import type { JSX, TargetedPointerEvent } from 'preact';
import { useState } from 'preact/hooks';
import type { Translator } from '../../../i18n/translator.ts';
import type { Labels } from '../../calculator/outline.ts';
import { percent } from '../../plot/marks.tsx';
import { nearestTime, type Series } from '../../results/series.ts';
import { StateName } from '../../results/StateName.tsx';
import { symbolText } from '../controls.tsx';

interface Props {
  readonly t: Translator;
  readonly labels: Labels;
  readonly series: Series;
  readonly compared?: Series;
  readonly shown: readonly number[];
}

/** In hundredths of the time axis. Home and End overshoot, and are brought back. */
const KEY_STEPS = new Map(
  Object.entries({
    ArrowRight: 1,
    ArrowUp: 1,
    ArrowLeft: -1,
    ArrowDown: -1,
    PageUp: 10,
    PageDown: -10,
    Home: -100,
    End: 100,
  }),
);
const STYLE = { digits: 4 };

/** The values at one time, chosen by pointer, finger or arrow keys. It keeps its own state, so the plot is not redrawn. */
export function Readout({ t, labels, series, compared, shown }: Props): JSX.Element {
  const [position, setPosition] = useState<number>();
  const move = (hundredths: number): void => setPosition(Math.min(100, Math.max(0, hundredths)));
  const point = ({ clientX, currentTarget }: TargetedPointerEvent<HTMLElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    move((100 * (clientX - left)) / width);
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') setPosition(undefined);
    const step = KEY_STEPS.get(event.key);
    if (step === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(Math.round(position ?? 0) + step);
  };

  const until = series.t[series.t.length - 1];
  const row = nearestTime(series, (until * (position ?? 0)) / 100);
  const time = series.t[row];
  const heading = t('Time {time}', { time: t.number(time, STYLE) });
  const readings = shown.map((i) => ({
    i,
    name: symbolText(labels.states[i]),
    value: t.number(series.states[i][row], STYLE),
    other: compared && t.number(compared.states[i][nearestTime(compared, time)], STYLE),
  }));
  const spoken = readings.map(({ name, value, other }) =>
    other ? t('{name} = {value} against {other}', { name, value, other }) : `${name} = ${value}`,
  );
  return (
    <div
      class="readout"
      role="slider"
      tabIndex={0}
      aria-label={t('Read the values at a time')}
      aria-valuemin={0}
      aria-valuemax={until}
      aria-valuenow={time}
      aria-valuetext={[heading, ...spoken].join('; ')}
      onPointerDown={point}
      onPointerMove={point}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setPosition(undefined)}
      onFocus={() => setPosition((last) => last ?? 0)}
      onBlur={() => setPosition(undefined)}
      onKeyDown={press}
    >
      {position !== undefined && (
        <>
          <div class="readout-rule" style={`left:${percent(time / until)}`} />
          <table class="readout-values" data-side={position > 50 ? 'left' : 'right'}>
            <caption>{heading}</caption>
            {readings.map(({ i, value, other }) => (
              <tr>
                <td>
                  <StateName state={labels.states[i]} index={i} />
                </td>
                <td>{value}</td>
                {other && <td>{t('against {other}', { other })}</td>}
              </tr>
            ))}
          </table>
        </>
      )}
    </div>
  );
}
