import type { JSX } from 'preact';
import type { Translator } from '../../i18n/translator.ts';
import { ControlRow } from './ControlRow.tsx';
import type { Control, Outline } from './outline.ts';
import { presetOf, presetSettings, valuesOf } from './settings.ts';
import type { Editor } from './use-settings.ts';
import './controls.css';

interface Props {
  readonly t: Translator;
  readonly outline: Outline;
  readonly editor: Editor;
  readonly live: boolean;
  readonly status: string;
}

/** A panel that scrolls by itself, so that any number of controls leaves the results in view. */
export function Controls({ t, outline, editor, live, status }: Props): JSX.Element {
  const { settings } = editor;
  const values = valuesOf(outline, settings);
  const { fractions } = presetOf(outline, settings.preset);
  const group = (legend: string, belongs: (control: Control) => boolean): JSX.Element | false =>
    outline.controls.some(belongs) && (
      <fieldset disabled={!live}>
        <legend>{legend}</legend>
        {outline.controls.map(
          (control, index) =>
            belongs(control) && (
              <ControlRow
                {...{ t, editor, index, control }}
                value={values[index]}
                fraction={settings.changes.has(control.name) ? undefined : fractions.at(index)}
              />
            ),
        )}
      </fieldset>
    );
  return (
    <div class="controls">
      <div class="controls-panel">
        <div class="controls-head">
          <p class="controls-status" role="status">
            {status}
          </p>
          <button
            type="button"
            disabled={!live}
            onClick={() => editor.load(presetSettings(outline, settings.preset))}
          >
            {t('Reset')}
          </button>
        </div>
        {/* Disabled controls take no focus, so the list itself must, to be scrolled by keyboard. */}
        <div class="controls-list" role="group" aria-label={t('Values')} tabIndex={live ? undefined : 0}>
          {group(t('Parameters'), ({ kind }) => kind === 'parameter')}
          {group(t('Initial state and end time'), ({ kind }) => kind !== 'parameter')}
        </div>
      </div>
    </div>
  );
}
