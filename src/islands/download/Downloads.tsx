import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnyView, DataTable, FigureProps } from '../views/view.ts';

interface Props {
  readonly id: string;
  readonly view: AnyView;
  readonly props: FigureProps<unknown, unknown>;
  /** Absent where it has not been worked out yet. */
  readonly table?: DataTable;
  /** False in the build's HTML. */
  readonly live: boolean;
  /** A stale or partial result cannot be saved. */
  readonly ready: boolean;
}

export function Downloads({ id, view, props, table, live, ready }: Props): JSX.Element {
  const { t, settings } = props;
  const [failed, setFailed] = useState(false);
  const download = async (format: 'csv' | 'svg' | 'png', near: Element): Promise<void> => {
    const { saveTable, saveFigure } = await import('./save.ts');
    const name = `${[settings.preset, id].filter(Boolean).join('-')}.${format}`;
    if (format === 'csv') return saveTable(name, table ?? view.table(props));
    // Without actions a figure is all SVG, as in the build, with no canvas and nothing that follows the pointer.
    const figure = <view.Figure {...props} actions={undefined} />;
    await saveFigure(name, format, { figure, near, description: view.describe(props) });
  };
  const button = (format: 'csv' | 'svg' | 'png'): JSX.Element => (
    <button
      type="button"
      class="quiet-button"
      data-format={format}
      disabled={!live}
      aria-disabled={!ready}
      aria-label={t('Download {format}', { format: format.toUpperCase() })}
      onClick={({ currentTarget }) =>
        ready &&
        void download(format, currentTarget).then(
          () => setFailed(false),
          () => setFailed(true),
        )
      }
    >
      {format.toUpperCase()}
    </button>
  );
  return (
    <>
      <div class="downloads">
        <span aria-hidden="true">{t('Download')}</span>
        {table?.rows.length !== 0 && button('csv')}
        {button('svg')}
        {button('png')}
      </div>
      {failed && (
        <p class="result-missing" role="alert">
          {t('The file could not be made. Check the connection, then reload the page.')}
        </p>
      )}
    </>
  );
}
