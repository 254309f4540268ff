import { expect, test } from './fixtures.ts';

interface Printed {
  readonly controls: number;
  readonly tooWide: number;
  readonly lines: number;
  readonly ink: string;
  readonly text: string;
}

test('a paper prints in light colours, with its plot, without controls and within the page', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('papers/tb-pertussis/#calculator');
  await expect(page.locator('.calculator')).toHaveAttribute('data-state', 'current');
  const onPaper = await page.evaluateHandle(() => {
    const seen: Printed[] = [];
    const visible = (selector: string): Element[] =>
      [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
    // The page's own listener came first, so this sees what goes on the paper.
    matchMedia('print').addEventListener('change', ({ matches }) => {
      if (!matches) return;
      seen.push({
        controls: visible('.masthead, nav, button, [type=range], [role=tab], .exercise details').length,
        tooWide: visible('.scroll-box, .result-scroll').filter((box) => box.scrollWidth > box.clientWidth + 1)
          .length,
        lines: visible('.calculator .plot-line').length,
        ink: getComputedStyle(document.body).color,
        text: document.querySelector<HTMLElement>('.byline')?.innerText ?? '',
      });
    });
    return seen;
  });
  // On paper this small the widest matrices have to be scaled.
  await page.pdf({ format: 'A5', pageRanges: '1' });
  const [printed] = await onPaper.jsonValue();
  expect(printed).toMatchObject({ controls: 0, tooWide: 0, ink: 'rgb(29, 33, 38)' });
  expect(printed.lines).toBeGreaterThan(0);
  expect(printed.text).toContain('authors have not reviewed');
});
