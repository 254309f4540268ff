import type { Engine } from './engine.ts';
import { JOBS } from './jobs.ts';
import type { Request } from './protocol.ts';
import { jobServer } from './serve.ts';

const handle = jobServer({
  jobs: JOBS,
  reply: (reply) => postMessage(reply),
  open: async (address) => ((await import(/* @vite-ignore */ address)) as { engine: Engine }).engine,
});

self.onmessage = ({ data }: MessageEvent<Request>) => handle(data);
