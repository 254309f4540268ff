import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import type { Origin } from '../../core/model/model.ts';
import type { Translator } from '../../i18n/translator.ts';
import type { Outline } from './outline.ts';
import { presetOf, presetSettings, type Settings } from './settings.ts';
import type { Editor } from './use-settings.ts';

interface Props {
  readonly t: Translator;
  readonly outline: Outline;
  readonly editor: Editor;
  readonly live: boolean;
}

function provenance(t: Translator, outline: Outline, settings: Settings): string {
  const { origin, initialOrigin, variant } = presetOf(outline, settings.preset);
  if (settings.changes.size > 0 || settings.variant !== variant) return t('Changed from the preset.');
  if (outline.presets.every((preset) => preset.origin === 'ours')) return t('These values are ours.');
  if (origin === 'ours') return t('These values are ours, not the paper’s.');
  return initialOrigin === 'ours'
    ? t('The paper’s parameters; the initial state is ours.')
    : t('The paper’s values.');
}

/** The same node is not diffed again, so a moving slider does not render the lists. */
export function Presets(props: Props): JSX.Element {
  const { preset, variant, changes } = props.editor.settings;
  return useMemo(() => <Choices {...props} />, [props.t, props.live, preset, variant, changes.size > 0]);
}

function Choices({ t, outline, editor, live }: Props): JSX.Element {
  const id = useId();
  const { settings } = editor;
  const group = (label: string, origin: Origin): JSX.Element | false => {
    const presets = outline.presets.filter((preset) => preset.origin === origin);
    return (
      presets.length > 0 && (
        <optgroup label={label}>
          {presets.map((preset) => (
            <option value={preset.id}>{preset.label}</option>
          ))}
        </optgroup>
      )
    );
  };
  return (
    <div class="presets">
      {settings.preset !== '' && (
        <div>
          <label for={`${id}-preset`}>{t('Preset')}</label>
          <select
            id={`${id}-preset`}
            value={settings.preset}
            disabled={!live}
            autocomplete="off"
            aria-describedby={`${id}-origin`}
            onChange={(event) => editor.load(presetSettings(outline, event.currentTarget.value))}
          >
            {group(t('From the paper'), 'paper')}
            {group(t('Chosen by us'), 'ours')}
          </select>
          <p id={`${id}-origin`}>{provenance(t, outline, settings)}</p>
        </div>
      )}
      {outline.variants.length > 0 && (
        <div>
          <label for={`${id}-variant`}>{t('Equations')}</label>
          <select
            id={`${id}-variant`}
            value={settings.variant ?? ''}
            disabled={!live}
            autocomplete="off"
            onChange={(event) => editor.chooseVariant(event.currentTarget.value || undefined)}
          >
            <option value="">{outline.variantLabel ?? t('The model')}</option>
            {outline.variants.map((variant) => (
              <option value={variant.id}>{variant.label}</option>
            ))}
          </select>
        </div>
      )}
    </div>
  );
}
