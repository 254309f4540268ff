import { readClaimSet } from '../../../core/claims/read-claims.ts';
import { JOBS } from '../../worker/jobs.ts';
import type { Request } from '../../worker/protocol.ts';
import { jobServer } from '../../worker/serve.ts';
import { engineFor } from './engine.ts';

const handle = jobServer({
  jobs: JOBS,
  reply: (reply) => postMessage(reply),
  open: async (source) => engineFor(readClaimSet(source)).engine,
});

self.onmessage = ({ data }: MessageEvent<Request>) => handle(data);
