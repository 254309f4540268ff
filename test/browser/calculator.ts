import type { Locator, Page } from '@playwright/test';
import { expect } from './fixtures.ts';

/** In the SEI paper these give s = 2 without infection, ε + μ = β + μ = 1, and R0 = αεγ / (μ(ε + μ)(β + μ)) = α. */
export const ROUND_SEI = 'p.gamma=1&p.mu=0.5&p.epsilon=0.5&p.beta=0.5&p.alpha=4';

export const calculator = (page: Page): Locator => page.locator('.calculator');
const control = (page: Page, name: string): Locator => calculator(page).locator(`[data-control="${name}"]`);
export const field = (page: Page, name: string): Locator => control(page, name).getByRole('textbox');
export const slider = (page: Page, name: string): Locator => control(page, name).getByRole('slider');

/** The cells of the row with this heading. */
export function rowOf(table: Locator, heading: string): Locator {
  const has = table.page().getByRole('rowheader', { name: heading, exact: true });
  return table.locator('tr', { has }).getByRole('cell');
}

export async function settled(page: Page): Promise<void> {
  await expect(calculator(page)).toHaveAttribute('data-state', 'current');
}

/** Scrolls to the calculator, which starts it, and waits for its results. */
export async function reach(page: Page): Promise<void> {
  await calculator(page).evaluate((element) => element.scrollIntoView());
  await settled(page);
}

/** Opens a view of a paper's calculator by its link, and waits for its result. */
export async function openView(page: Page, paper: string, query: string): Promise<Locator> {
  await page.goto(`papers/${paper}/?v=1&${query}#calculator`);
  const view = page.locator(`.calculator .view[data-view="${new URLSearchParams(query).get('view')}"]`);
  await expect(view).toHaveAttribute('data-state', 'current');
  return view;
}
