/** Long enough for the clock, and short enough that most batches escape the machine's other work. */
const BATCH_MS = 0.4;
/** V8 optimises a function only after it has run for a while. */
const WARM_UP_MS = 150;
/** The jobs take turns for this long, and at least this often. */
const TIMING_MS = 700;
const FEWEST_ROUNDS = 15;

/** Runs a job `count` times and gives the milliseconds that they took together. */
export type Timer = (count: number) => number | Promise<number>;

export function timerOf(job: () => unknown): Timer {
  return (count) => {
    const start = performance.now();
    for (let k = 0; k < count; k++) job();
    return performance.now() - start;
  };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Warms a job up, and gives its shortest time. */
async function warmUp(timer: Timer): Promise<number> {
  let fastest = Infinity;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const time = await timer(1);
    fastest = Math.min(fastest, time);
    spent += time;
  }
  return fastest;
}

/** The median milliseconds of one run of each job. They take turns, so that all meet the same load. */
export async function interleavedMedians(timers: readonly Timer[]): Promise<number[]> {
  const times: number[] = [];
  for (const timer of timers) times.push(await warmUp(timer));
  // Each turn starts with cold caches, which weighs alike on all only if the turns are equally long.
  const batch = Math.max(BATCH_MS, ...times);
  const counts = times.map((time) => Math.round(batch / time));
  const samples = timers.map((): number[] => []);
  const end = performance.now() + TIMING_MS;
  for (let round = 0; round < FEWEST_ROUNDS || performance.now() < end; round++) {
    for (const [i, timer] of timers.entries()) samples[i].push((await timer(counts[i])) / counts[i]);
  }
  return samples.map(median);
}
