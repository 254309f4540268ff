import type { JSX } from 'preact';
import { flowsOf } from '../../core/model/flows.ts';
import { texSymbols, type Model } from '../../core/model/model.ts';
import type { Translator } from '../../i18n/translator.ts';
import type { LabelText } from '../calculator/label-text.ts';
import { stateStroke } from '../plot/stroke.ts';
import type { Arrow, Label } from './arrange.ts';
import { direction, distance, leftOf, moved, turn, type Point } from './geometry.ts';
import { layOut, type Diagram } from './layout.ts';
import { FONT_SIZE, SCRIPT_SCALE, symbolRuns, typeset, type Run } from './typeset.ts';

interface Props {
  readonly t: Translator;
  readonly model: Model;
  readonly text: LabelText;
}

const HEAD = { length: 9, halfWidth: 3.6, newInfectionScale: 1.3 };
/** In ems below the middle of a label. */
const BASELINE = { base: 0.28, sub: 0.5, sup: -0.1 };
/** A diagram may shrink this far to fit, which leaves rates at 12 px; then it scrolls. */
const SMALLEST_SCALE = 0.8;

const round = (value: number): number => Math.round(value * 10) / 10;
const pointList = (points: readonly Point[]): string =>
  points.map((p) => `${round(p.x)},${round(p.y)}`).join(' ');
const colourOf = (index: number): string => `--flow-state: var(${stateStroke(index).colour})`;

function Formula({ runs }: { runs: readonly Run[] }): JSX.Element {
  return (
    <span class="flow-formula">
      {runs.map(({ text, italic, script: Script }) => {
        const styled = italic ? <i>{text}</i> : text;
        return Script ? <Script>{styled}</Script> : styled;
      })}
    </span>
  );
}

/** Scripts are shifted with `dy`, because Firefox has no `baseline-shift`. */
function Text({ label: { x, y, runs }, size }: { label: Label; size: number }): JSX.Element {
  const baseline = (run?: Run): number => (run ? size * BASELINE[run.script ?? 'base'] : 0);
  return (
    <text x={round(x)} y={round(y)} font-size={size}>
      {runs.map((run, i) => (
        <tspan
          dy={round(baseline(run) - baseline(runs[i - 1])) || undefined}
          font-size={run.script && round(size * SCRIPT_SCALE)}
          font-style={run.italic ? 'italic' : undefined}
        >
          {run.text}
        </tspan>
      ))}
    </text>
  );
}

function ArrowShape({ arrow: { flow, path, label } }: { arrow: Arrow }): JSX.Element {
  const scale = flow.newInfection ? HEAD.newInfectionScale : 1;
  const tip = path[path.length - 1];
  const shaft = path.filter((point) => distance(point, tip) > HEAD.length * scale);
  const backwards = direction(tip, shaft[shaft.length - 1]);
  const neck = moved(tip, backwards, HEAD.length * scale);
  const barbs = [1, -1].map((side) => moved(neck, leftOf(backwards), side * HEAD.halfWidth * scale));
  const isStraight = shaft.every((point) => Math.abs(turn(path[0], tip, point)) < 1);
  const kind = flow.newInfection ? 'infection' : flow.from && flow.to ? 'transfer' : 'open';
  return (
    <g class={`flow-arrow flow-${kind}`}>
      <polyline points={pointList([...(isStraight ? [path[0]] : shaft), neck])} />
      <polygon points={pointList([tip, ...barbs])} />
      <Text label={label} size={FONT_SIZE.rate} />
    </g>
  );
}

function Picture({ diagram, title }: { diagram: Diagram; title: string }): JSX.Element {
  const { x, y, width, height } = diagram.bounds;
  return (
    <div class="flow-scroll" role="group" aria-label={title} tabIndex={0}>
      <svg
        role="img"
        aria-label={title}
        viewBox={[x - width / 2, y - height / 2, width, height].map(round).join(' ')}
        width={round(width)}
        height={round(height)}
        style={`min-width: ${round(width * SMALLEST_SCALE)}px`}
      >
        {diagram.boxes.map((box, i) => (
          <g class="flow-box" style={colourOf(i)}>
            <rect
              x={round(box.x - box.width / 2)}
              y={round(box.y - box.height / 2)}
              width={round(box.width)}
              height={box.height}
              rx={6}
            />
            <Text label={box} size={FONT_SIZE.state} />
          </g>
        ))}
        {diagram.arrows.map((arrow) => (
          <ArrowShape arrow={arrow} />
        ))}
      </svg>
    </div>
  );
}

/** Throws `NotComputable` where `flowsOf` does. A model that cannot be drawn gets the list of flows alone. */
export function FlowDiagram({ t, model, text }: Props): JSX.Element {
  const { decimalComma } = t;
  const stateLabels = new Map(
    model.states.flatMap(({ name, label }) => (label ? [[name, text(label)]] : [])),
  );
  const newInfectionLabel = t('New infection');
  const flows = flowsOf(model);
  const diagram = layOut(model, flows, decimalComma);
  const tex = texSymbols(model);
  const state = (name?: string): JSX.Element | undefined =>
    name === undefined ? undefined : (
      <>
        <Formula runs={symbolRuns(name, tex.get(name))} />
        {stateLabels.has(name) && ` (${stateLabels.get(name)})`}
      </>
    );
  const explainsInfection = flows.some((flow) => flow.newInfection);
  return (
    <div class="flow-diagram">
      {diagram && <Picture diagram={diagram} title={t('Flow diagram of the model')} />}
      {diagram && (diagram.key.length > 0 || stateLabels.size > 0 || explainsInfection) && (
        <ul class="flow-legend" aria-hidden="true">
          {diagram.key.map((runs, i) => (
            <li class="flow-key">
              [{i + 1}] <Formula runs={runs} />
            </li>
          ))}
          {model.states.map(
            ({ name }, i) =>
              stateLabels.has(name) && (
                <li class="flow-state" style={colourOf(i)}>
                  <Formula runs={diagram.boxes[i].runs} /> {stateLabels.get(name)}
                </li>
              ),
          )}
          {explainsInfection && <li class="flow-new">{newInfectionLabel}</li>}
        </ul>
      )}
      <div class={diagram ? 'visually-hidden' : undefined}>
        <p>{t('The flows between compartments, and their rates:')}</p>
        <ul>
          {flows.map(({ from, to, rate, newInfection }) => (
            <li>
              {state(from)} → {state(to)}: <Formula runs={typeset(rate, tex, decimalComma)} />
              {newInfection && ` (${newInfectionLabel})`}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
