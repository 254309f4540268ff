import { useLayoutEffect, useState } from 'preact/hooks';

/** Most results arrive sooner, and a mark that they are awaited would only flicker. */
const OVERDUE_MS = 120;

/** Whether a wait has lasted long enough to show. Until then nothing need be restyled or repainted for it. */
export function useOverdue(waiting: boolean): boolean {
  const [overdue, setOverdue] = useState(false);
  useLayoutEffect(() => {
    if (!waiting) return setOverdue(false);
    const timer = setTimeout(() => setOverdue(true), OVERDUE_MS);
    return () => clearTimeout(timer);
  }, [waiting]);
  return waiting && overdue;
}
