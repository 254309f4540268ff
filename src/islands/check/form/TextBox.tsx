import type { JSX, TargetedClipboardEvent } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS } from '../../../core/limits.ts';
import { message, type Message } from '../../../core/message.ts';
import { BLANK, tooLarge, type Draft } from '../draft/draft.ts';
import { useErrand } from '../work/errand.ts';
import { controlOf, idOf, Remarks, type Form } from './parts.tsx';

/** A browser takes seconds to lay out a longer text in a box, so that waits until it is asked for. */
const LONGEST_SHOWN = 200_000;

type TextField = 'equations' | 'table' | 'file';

export interface FileOpener {
  readonly refusal?: { readonly field: TextField; readonly text: Message };
  open(field: TextField, file: File | undefined): void;
  refuse(field: TextField, text: Message | undefined): void;
}

export function useFileOpener({ language, replace }: Form): FileOpener {
  const errand = useErrand(language);
  const [refusal, setRefusal] = useState<FileOpener['refusal']>();
  const refuse: FileOpener['refuse'] = (field, text) => setRefusal(text && { field, text });
  const open: FileOpener['open'] = (field, file) => {
    if (!file) return;
    const { name } = file;
    const fail = (reason: Message): void =>
      refuse(field, message('{name} was not opened. {reason}', { name, reason }));
    if (file.size > LIMITS.fileBytes) return fail(tooLarge().problem);
    errand.run({ kind: 'decode', file }, (reply) => {
      if (reply.kind === 'failed') fail(reply.reason);
      if (reply.kind !== 'text') return;
      const { text } = reply;
      const change = {
        equations: { equations: text },
        // How another table was to be read says nothing of this one.
        table: { table: text, decimalMark: '', column: '' },
        // Another model has other results, so a model file starts a draft of its own.
        file: { ...BLANK, source: 'file', file: text },
      } satisfies Record<TextField, Partial<Draft>>;
      setRefusal(undefined);
      replace(change[field], message('{name} is open.', { name }));
    });
  };
  return { refusal, open, refuse };
}

export interface BoxProps {
  readonly form: Form;
  readonly files: FileOpener;
}

interface Props extends BoxProps {
  readonly field: TextField;
  readonly label: string;
  readonly placeholder: string;
}

/** A text that can be typed, pasted, opened or dropped. */
export function TextBox({ form, files, field, label, placeholder }: Props): JSX.Element {
  const { t, draft, edit } = form;
  const text = draft[field];
  const [showLong, setShowLong] = useState(false);
  const at = { form, field, empty: text.trim() === '' };
  const paste = (event: TargetedClipboardEvent<HTMLTextAreaElement>): void => {
    const pasted = event.clipboardData?.getData('text') ?? '';
    files.refuse(field, pasted.length > LIMITS.fileBytes ? tooLarge().problem : undefined);
    if (pasted.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    if (pasted.length <= LIMITS.fileBytes)
      form.replace(
        { [field]: value.slice(0, selectionStart) + pasted + value.slice(selectionEnd) },
        message('A long text was pasted.'),
      );
  };
  return (
    <div class="check-box" data-drop={field}>
      <div class="check-box-head">
        <label for={idOf(field)}>{label}</label>
        <label class="check-button check-open">
          {t('Open a file…')}
          <input
            type="file"
            class="visually-hidden"
            aria-label={t('Open a file… ({label})', { label })}
            onChange={({ currentTarget }) => {
              files.open(field, currentTarget.files?.[0]);
              currentTarget.value = '';
            }}
          />
        </label>
      </div>
      {text.length > LONGEST_SHOWN && !showLong ? (
        <p class="check-note">
          {t('The text has {count} characters, and showing it may take a moment.', { count: text.length })}{' '}
          <button
            type="button"
            id={idOf(field)}
            class="check-link"
            aria-label={t('Show it')}
            onClick={() => setShowLong(true)}
          >
            {t('Show it')}
          </button>
        </p>
      ) : (
        <textarea
          {...controlOf(at)}
          rows={field === 'file' ? 16 : 7}
          wrap="off"
          placeholder={placeholder}
          value={text}
          onPaste={paste}
          onInput={(event) => edit({ [field]: event.currentTarget.value })}
        />
      )}
      {files.refusal?.field === field && (
        <p class="check-problem" role="alert">
          {t(files.refusal.text)}
        </p>
      )}
      <Remarks {...at} />
    </div>
  );
}
