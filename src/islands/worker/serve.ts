import { NotComputable } from '../../core/errors.ts';
import { message, type Message } from '../../core/message.ts';
import type { Engine } from './engine.ts';
import type { Jobs } from './jobs.ts';
import type { Reply, Request, Task } from './protocol.ts';

/** A job runs this long between looks at the worker's messages. A quicker one is never interrupted. */
const SLICE_MS = 50;
/** The first coarse result is sent sooner, but not for a job that is done within a frame. */
const FIRST_PARTIAL_MS = 16;

interface Host {
  readonly jobs: Jobs;
  open(source: string): Promise<Engine>;
  reply(reply: Reply): void;
}

function reasonFor(error: unknown): Message {
  if (error instanceof NotComputable) return error.reason;
  const detail = error instanceof Error ? error.message : String(error);
  return message('The calculation stopped unexpectedly ({detail}). Reload the page to try again.', {
    detail,
  });
}

/** The worker's side: gives the function that handles each request. Long jobs take turns. */
export function jobServer({ jobs, open, reply }: Host): (request: Request) => void {
  let engine: Promise<Engine>;
  const wanted = new Set<number>();

  async function work(id: number, task: Task): Promise<Reply> {
    const steps = jobs[task.job](await engine, task.run, task.options as never);
    let partial: unknown;
    let shown = false;
    for (let start = performance.now(); ;) {
      const step = steps.next();
      if (step.done) return { id, kind: 'done', result: { ok: true, value: step.value } };
      partial = step.value.partial ?? partial;
      if (performance.now() - start < (partial === undefined || shown ? SLICE_MS : FIRST_PARTIAL_MS))
        continue;
      shown ||= partial !== undefined;
      reply({ id, kind: 'progress', fraction: step.value.fraction, partial });
      partial = undefined;
      await new Promise((resume) => setTimeout(resume));
      if (!wanted.has(id)) return { id, kind: 'cancelled' };
      start = performance.now();
    }
  }

  return (request) => {
    if (request.kind === 'open') engine = open(request.source);
    else if (request.kind === 'cancel') wanted.delete(request.id);
    else {
      const { id, task } = request;
      wanted.add(id);
      void work(id, task)
        .catch((error: unknown): Reply => ({
          id,
          kind: 'done',
          result: { ok: false, reason: reasonFor(error) },
        }))
        .then((last) => {
          wanted.delete(id);
          reply(last);
        });
    }
  };
}
