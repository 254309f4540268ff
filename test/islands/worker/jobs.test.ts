import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NotComputable } from '../../../src/core/errors.ts';
import { message } from '../../../src/core/message.ts';
import { JobClient, PATIENCE_MS, type Connection } from '../../../src/islands/worker/client.ts';
import type { Engine, Job, Run } from '../../../src/islands/worker/engine.ts';
import type { Reply, Report, Request } from '../../../src/islands/worker/protocol.ts';
import { jobServer } from '../../../src/islands/worker/serve.ts';

type Script = { name: string; steps?: number; error?: Error; stuck?: boolean };
type FakeWorker = ReturnType<Connection['spawn']>;

let started: string[];
let workers: FakeWorker[];
let clock: number;

/** Each of its steps takes a tenth of a second on the worker's clock. */
const job: Job<string, Script> = function* (_engine, _run, { name, steps = 0, error }) {
  started.push(name);
  for (let step = 1; step <= steps; step++) {
    clock += 100;
    yield { fraction: step / steps, partial: `${name} ${step}` };
  }
  if (error) throw error;
  return name;
};

function deliver(receive: () => void): void {
  void new Promise((arrive) => setTimeout(arrive)).then(receive);
}

/** The real server behind a stand-in for the message channel. */
function spawn(): FakeWorker {
  const handle = jobServer({
    jobs: { summary: job },
    open: async () => ({}) as Engine,
    reply: (data) => deliver(() => (worker as Worker).onmessage?.({ data } as MessageEvent<Reply>)),
  });
  let stuck = false;
  const worker: FakeWorker = {
    onmessage: null,
    onerror: null,
    terminate: vi.fn(),
    postMessage(request: Request) {
      stuck ||= request.kind === 'start' && (request.task.options as Script).stuck === true;
      if (!stuck) deliver(() => handle(request));
    },
  };
  workers.push(worker);
  return worker;
}

function setUp(): {
  submit: (script: Script, owner?: object) => void;
  reports: Report[];
  results: () => unknown[];
} {
  const client = new JobClient({ source: '', spawn });
  const reports: Report[] = [];
  return {
    reports,
    submit: (options, owner = client) =>
      client.submit(owner, { job: 'summary', run: {} as Run, options }, (report) => reports.push(report)),
    results: () =>
      reports.flatMap((report) =>
        report.kind === 'done'
          ? [report.result.ok ? report.result.value : report.result.reason.template]
          : [],
      ),
  };
}

beforeEach(() => {
  [started, workers, clock] = [[], [], 0];
  vi.useFakeTimers();
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test('of the inputs that arrive during a job, only the latest is computed', async () => {
  const { submit, results } = setUp();
  for (const name of ['a', 'b', 'c', 'd']) submit({ name });
  await vi.runAllTimersAsync();
  expect([started, results()]).toEqual([
    ['a', 'd'],
    ['a', 'd'],
  ]);
});

test('a long job reports its progress', async () => {
  const { submit, reports } = setUp();
  submit({ name: 'a', steps: 2 });
  await vi.runAllTimersAsync();
  expect(reports).toMatchObject([{ fraction: 0.5, partial: 'a 1' }, { fraction: 1 }, { kind: 'done' }]);
});

test("a long job is dropped for its owner's next, and takes turns with another owner's", async () => {
  const { submit, results } = setUp();
  submit({ name: 'dropped', steps: 1000 });
  submit({ name: 'other', steps: 20 }, {});
  submit({ name: 'next' });
  await vi.runAllTimersAsync();
  expect(results()).toEqual(['next', 'other']);
  expect(workers).toHaveLength(1);
});

test('a failure gives its reason, and the worker carries on', async () => {
  const { submit, results } = setUp();
  for (const error of [new NotComputable(message('Singular.')), new TypeError('bug'), undefined]) {
    submit({ name: 'a', error });
    await vi.runAllTimersAsync();
  }
  expect(results()).toEqual(['Singular.', expect.stringContaining('stopped unexpectedly'), 'a']);
});

test('a worker that is stuck is replaced once another value is wanted', async () => {
  const { submit, results } = setUp();
  submit({ name: 'first' });
  await vi.runAllTimersAsync();
  submit({ name: 'endless', stuck: true });
  submit({ name: 'next' });
  await vi.advanceTimersByTimeAsync(2 * PATIENCE_MS);
  expect(results()).toEqual(['first', 'next']);
  expect(workers[0].terminate).toHaveBeenCalledOnce();
});

test('a worker that fails to load is reported, and tried again', async () => {
  const { submit, results } = setUp();
  submit({ name: 'lost', stuck: true });
  (workers[0] as Worker).onerror?.({} as ErrorEvent);
  submit({ name: 'next' });
  await vi.runAllTimersAsync();
  expect(results()).toEqual([expect.stringContaining('could not be loaded'), 'next']);
});
