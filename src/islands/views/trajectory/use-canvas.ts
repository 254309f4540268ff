import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { CanvasLines } from './CanvasLines.tsx';

type Canvas = typeof CanvasLines;
type CanvasModule = { readonly CanvasLines: Canvas };

/** Up to this many lines, SVG is drawn about as soon as a canvas. Dozens of paths are slow to rasterise. */
const MOST_SVG_LINES = 12;

/** How to fetch the canvas. A paper's page gives none, since uPlot's 22 kB would pass its budget for script. */
export const CanvasLoader = createContext<(() => Promise<CanvasModule>) | undefined>(undefined);

/** The canvas for this many lines, once it has come and if it pays. Without it the lines are SVG. */
export function useCanvas(lines: number): Canvas | undefined {
  const load = useContext(CanvasLoader);
  const wanted = lines > MOST_SVG_LINES;
  const [loaded, setLoaded] = useState<CanvasModule>();
  useEffect(() => {
    if (wanted) load?.().then(setLoaded, () => setLoaded(undefined));
  }, [wanted]);
  return wanted ? loaded?.CanvasLines : undefined;
}
