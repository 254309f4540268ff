import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { stateStroke } from '../../plot/stroke.ts';
import { sharedPoints } from '../../plot/thin.ts';
import type { LinesProps } from '../../results/TrajectoryPlot.tsx';

/** The canvas overhangs the axes by this many pixels, so that a line along an edge keeps its full width. */
const OVERHANG = 2;
const LINE_WIDTH = 2;

/** A canvas does not follow CSS, so it is redrawn when the system's theme or the page's own changes. */
function onThemeChange(redraw: () => void): () => void {
  const scheme = matchMedia('(prefers-color-scheme: dark)');
  const observer = new MutationObserver(redraw);
  scheme.addEventListener('change', redraw);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => {
    scheme.removeEventListener('change', redraw);
    observer.disconnect();
  };
}

/** The lines of a trajectory, drawn by uPlot over the same SVG axes that the build wrote. */
export function CanvasLines({ scales, series, shown }: LinesProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot>();
  const latest = useRef(scales);
  latest.current = scales;

  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return;
    const size = (): { width: number; height: number } => ({
      width: element.clientWidth,
      height: element.clientHeight,
    });
    const strokes = shown.map(stateStroke);
    const readColours = (): string[] =>
      strokes.map(({ colour }) => getComputedStyle(element).getPropertyValue(colour));
    let colours = readColours();
    const plot = new uPlot(
      {
        ...size(),
        padding: [OVERHANG, OVERHANG, OVERHANG, OVERHANG],
        pxAlign: false,
        axes: [{ show: false }, { show: false }],
        legend: { show: false },
        cursor: { show: false },
        select: { show: false, left: 0, top: 0, width: 0, height: 0 },
        scales: {
          x: { time: false, range: () => [...latest.current.x.domain] },
          y: { distr: scales.y.log ? 3 : 1, range: () => [...latest.current.y.domain] },
        },
        series: [
          {},
          ...strokes.map(({ dash }, i) => ({
            stroke: () => colours[i],
            width: LINE_WIDTH,
            dash: dash.map((length) => length * devicePixelRatio),
            points: { show: false },
          })),
        ],
      },
      undefined,
      element,
    );
    chart.current = plot;
    const resizing = new ResizeObserver(() => plot.setSize(size()));
    resizing.observe(element);
    const stopFollowingTheme = onThemeChange(() => {
      colours = readColours();
      plot.redraw();
    });
    return () => {
      stopFollowingTheme();
      resizing.disconnect();
      plot.destroy();
    };
  }, [shown.join(), scales.y.log]);

  useLayoutEffect(() => {
    const lines = shown.map((i) => series.states[i]);
    const kept = sharedPoints(lines, series.t.length, scales.y.fraction);
    chart.current?.setData(
      [series.t, ...lines].map((values) => kept.map((i) => values[i])) as uPlot.AlignedData,
    );
  }, [series, shown.join(), scales.y.log]);

  return <div ref={host} class="plot-canvas" style={`inset:-${OVERHANG}px`} aria-hidden="true" />;
}
