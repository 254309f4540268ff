import { useCallback, useMemo, useState } from 'preact/hooks';
import { InputError } from '../../core/errors.ts';
import type { Message } from '../../core/message.ts';
import type { Interval } from '../../core/model/model.ts';
import type { ViewParameters } from '../views/parameters.ts';
import { DEFAULT_VIEW } from '../views/registry.ts';
import type { ViewActions } from '../views/view.ts';
import type { LinkState } from './link.ts';
import type { Outline } from './outline.ts';
import { readEntry } from './read-entry.ts';
import { presetSettings, withValue, withValues, type Settings } from './settings.ts';
import { widened } from './slider.ts';

/** What the reader has done to one control, beyond giving it a value. */
export interface Entry {
  /** As typed. It is never rewritten under the reader's hands. */
  readonly text?: string;
  readonly problem?: Message;
  readonly range?: Interval;
}

interface State extends LinkState {
  /** By the control's index. */
  readonly entries: ReadonlyMap<number, Entry>;
  /** The parameters of the views that are not open, for when the reader returns to them. */
  readonly remembered: ReadonlyMap<string, ViewParameters>;
}

export interface Editor extends Omit<State, 'remembered'> {
  /** Replaces the settings and forgets what was typed. */
  load(settings: Settings): void;
  restore(state: LinkState): void;
  chooseVariant(variant: string | undefined): void;
  type(index: number, text: string): void;
  slide(index: number, value: number, range: Interval): void;
  /** These two are always the same. */
  readonly openView: (view: string) => void;
  readonly actions: ViewActions;
}

function withParameters(
  parameters: ViewParameters,
  changes: Readonly<Record<string, string | undefined>>,
): ViewParameters {
  const next = new Map(parameters);
  for (const [name, text] of Object.entries(changes)) {
    if (text === undefined) next.delete(name);
    else next.set(name, text);
  }
  return next;
}

export function useSettings(outline: Outline, preset: string | undefined, decimalComma: boolean): Editor {
  const [state, setState] = useState<State>(() => ({
    settings: presetSettings(outline, preset),
    view: DEFAULT_VIEW,
    parameters: new Map(),
    entries: new Map(),
    remembered: new Map(),
  }));
  const change = (part: (last: State) => Partial<State>): void =>
    setState((last) => ({ ...last, ...part(last) }));
  const edit = (index: number, entry: Entry, value?: number): void =>
    change(({ settings, entries }) => ({
      settings: value === undefined ? settings : withValue(outline, settings, index, value),
      entries: new Map(entries).set(index, { range: entries.get(index)?.range, ...entry }),
    }));
  const actions = useMemo(
    (): ViewActions => ({
      load: (settings) => change(() => ({ settings, entries: new Map() })),
      setValues: (values) =>
        change(({ settings }) => ({ settings: withValues(outline, settings, values), entries: new Map() })),
      setParameters: (changes) =>
        change(({ parameters }) => ({ parameters: withParameters(parameters, changes) })),
    }),
    [outline],
  );
  const openView = useCallback(
    (view: string) =>
      change((last) => {
        const remembered = new Map(last.remembered).set(last.view, last.parameters);
        return { view, remembered, parameters: remembered.get(view) ?? new Map() };
      }),
    [],
  );

  return {
    ...state,
    actions,
    load: (settings) => actions.load(settings),
    restore: ({ settings, view, parameters }) =>
      change(() => ({ settings, view, parameters, entries: new Map() })),
    openView,
    chooseVariant: (variant) => change(({ settings }) => ({ settings: { ...settings, variant } })),
    slide: (index, value, range) => edit(index, { range }, value),
    type(index, text) {
      const control = outline.controls[index];
      try {
        const value = readEntry(text, control, decimalComma);
        edit(index, { text, range: widened(control.range, value) }, value);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        edit(index, { text, problem: error.problem });
      }
    },
  };
}
