import { expect, test } from './fixtures.ts';

/** Runs in the page. For each mark that follows a formula, at many widths, whether it has dropped to the next line. */
function droppedMarks(): boolean[] {
  const formulas = [...document.querySelectorAll('.prose > p > .katex')];
  return Array.from({ length: 40 }, (_, step) => {
    for (const { parentElement } of formulas)
      parentElement?.style.setProperty('width', `${200 + 5 * step}px`);
    return formulas.flatMap((formula) => {
      const [text, end] = [formula.nextSibling, formula.querySelector('.katex-base:last-child')];
      if (!(text instanceof Text) || !end || !/^[.,;:)]/.test(text.data)) return [];
      const mark = new Range();
      mark.setStart(text, 0);
      mark.setEnd(text, 1);
      return mark.getBoundingClientRect().right < end.getBoundingClientRect().right;
    });
  }).flat();
}

test('punctuation stays on the line of the formula that it follows', async ({ page }) => {
  await page.goto('guides/stability/');
  expect(new Set(await page.evaluate(droppedMarks))).toEqual(new Set([false]));
});

test('a chosen theme has the colours of the system’s', async ({ page }) => {
  await page.goto('guides/');
  const colours = async (colorScheme: 'light' | 'dark', chosen: boolean): Promise<string> => {
    await page.emulateMedia({ colorScheme });
    if (chosen) await page.getByRole('button', { name: 'Dark theme' }).click();
    return page.locator('body').evaluate((body) => {
      const { color, backgroundColor, colorScheme } = getComputedStyle(body);
      return [color, backgroundColor, colorScheme].join();
    });
  };
  const [light, dark] = [await colours('light', false), await colours('dark', false)];
  expect(dark).not.toBe(light);
  expect([await colours('dark', true), await colours('light', true)]).toEqual([light, dark]);
});

test('the site’s own fonts draw the two forms of a Greek letter apart', async ({ page }) => {
  await page.goto('guides/');
  const letters = Array.from('εϵθϑκϰπϖρϱσςφϕ');
  for (const token of ['--font-serif', '--font-sans']) {
    const drawn = await page.evaluate(
      async ([token, letters]) => {
        const families = getComputedStyle(document.documentElement).getPropertyValue(token).split(',');
        const own = families.filter((family) => /Variable|Variants/.test(family));
        const font = `italic 40px ${families.join()}`;
        // Only ours: loading a fallback fails on a system that lacks it.
        await document.fonts.load(`italic 40px ${own.join()}`, letters.join(''));
        const picture = (letter: string, font: string): string => {
          const canvas = document.createElement('canvas');
          const pen = canvas.getContext('2d');
          if (pen) Object.assign(pen, { font }).fillText(letter, 20, 60);
          return canvas.toDataURL();
        };
        const systemFont = `italic 40px ${families.filter((family) => !own.includes(family)).join()}`;
        return letters.map((letter) => ({ own: picture(letter, font), system: picture(letter, systemFont) }));
      },
      [token, letters] as const,
    );
    expect(new Set(drawn.map(({ own }) => own)).size, token).toBe(letters.length);
    expect(
      letters.filter((_, i) => drawn[i].own === drawn[i].system),
      token,
    ).toEqual([]);
  }
});
