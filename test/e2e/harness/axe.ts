import { expect, type Locator, type Page } from '@playwright/test';
import axe from 'axe-core';
import type { Editor } from './Editor';

/**
 * Runs axe's default rules on part of a window, or all of it, under a dark system and a light one.
 * A fault of any impact fails the test, which goes on so as to list them all.
 */
export async function expectAccessible(
  editor: Editor,
  name: string,
  scope: Locator | Page,
): Promise<void> {
  const part = 'page' in scope ? scope : scope.locator(':root');
  const page = part.page();
  await expect(part, name).toBeAttached();
  // The content security policy forbids a script tag.
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(axe.source);
  const isDark = () => page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
  const scan = async (theme: string) =>
    expect.soft(await part.evaluate(faultsIn), `${name}, ${theme}`).toEqual([]);

  const [first, second] = (await isDark()) ? ['dark', 'light'] : ['light', 'dark'];
  await scan(first);
  await editor.app.evaluate(({ nativeTheme }, theme) => {
    nativeTheme.themeSource = theme as 'dark' | 'light';
  }, second);
  await expect.poll(isDark, { intervals: [10] }).toBe(second === 'dark');
  await scan(second);
}

async function faultsIn(element: Element): Promise<string[]> {
  // Colours are judged at rest.
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  }
  const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(element, {
    resultTypes: ['violations'],
  });
  return violations.flatMap(({ id, impact, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${impact} ${id}: ${html} ${failureSummary}`),
  );
}
