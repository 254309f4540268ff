import { useEffect, useState } from 'preact/hooks';
import { message } from '../../../core/message.ts';
import type { Envelope, Language, Reply, Request } from './protocol.ts';

/** Superseded work that has run this long is ended with its worker. Younger work is cheaper to wait for. */
const PATIENCE_MS = 1500;

/** One request at a time, in a worker of its own, so that any of it can be cancelled at once. */
class Errand {
  readonly #language: Language;
  #worker?: Worker;
  #lastId = 0;
  #busySince?: number;

  constructor(language: Language) {
    this.#language = language;
  }

  run(request: Request, listen: (reply: Reply) => void): void {
    if (performance.now() - (this.#busySince ?? Infinity) > PATIENCE_MS) this.cancel();
    const id = ++this.#lastId;
    const fail = (): void => {
      this.cancel();
      listen({
        kind: 'failed',
        reason: message('The checker could not be loaded. Check the connection, then try again.'),
      });
      listen({ kind: 'done' });
    };
    try {
      this.#worker ??= new Worker(new URL('./check-worker.ts', import.meta.url), { type: 'module' });
    } catch {
      return fail();
    }
    this.#busySince ??= performance.now();
    this.#worker.onerror = fail;
    this.#worker.onmessage = ({ data }: MessageEvent<{ id: number; reply: Reply }>) => {
      if (data.id !== this.#lastId) return;
      if (data.reply.kind === 'done') this.#busySince = undefined;
      listen(data.reply);
    };
    this.#worker.postMessage({ id, language: this.#language, request } satisfies Envelope);
  }

  cancel(): void {
    this.#lastId++;
    this.#worker?.terminate();
    this.#worker = this.#busySince = undefined;
  }
}

export function useErrand(language: Language): Errand {
  const [errand] = useState(() => new Errand(language));
  useEffect(() => () => errand.cancel(), [errand]);
  return errand;
}
