import type { Locator, Page } from '@playwright/test';

/** A time in seconds, on the track of that name. */
type Place = readonly [track: string, seconds: number];

interface Point {
  readonly x: number;
  readonly y: number;
}

type Modifier = 'Alt' | 'Shift' | 'ControlOrMeta';

interface DragOptions {
  /** Held from just after the press until the release. */
  readonly holding?: Modifier;
  /** 2 makes the press the second of a double-click. */
  readonly clickCount?: 1 | 2;
  /** Runs at the far end, with the button still down. */
  readonly beforeRelease?: () => Promise<unknown>;
}

/**
 * Works the timeline by pointer. It learns where a time is as a person could: by pointing at the
 * ruler and reading the status bar. So times must be shown in seconds, and no drag be under way.
 */
export class TimelinePage {
  readonly lanes: Locator;
  readonly ruler: Locator;
  readonly playhead: Locator;
  readonly statusBar: Locator;
  readonly headers: Locator;

  constructor(private readonly page: Page) {
    this.lanes = page.getByRole('application', { name: 'Lanes' });
    this.ruler = page.getByRole('group', { name: 'Ruler' });
    this.playhead = page.getByRole('timer', { name: 'Playhead' });
    this.statusBar = page.getByRole('contentinfo');
    this.headers = page.getByRole('list', { name: 'Tracks' }).getByRole('listitem');
  }

  header(track: string): Locator {
    return this.headers.and(this.page.getByLabel(track, { exact: true }));
  }

  /** The stretch of time that is in view, in seconds, and where a time is across the window. */
  async view(): Promise<{ from: number; to: number; xOf(seconds: number): number }> {
    const ruler = await boxOf(this.ruler);
    const [left, right] = [Math.ceil(ruler.x) + 20, Math.floor(ruler.x + ruler.width) - 20];
    const first = await this.timeUnder({ x: left, y: ruler.y + 5 });
    const perPixel =
      ((await this.timeUnder({ x: right, y: ruler.y + 5 })) - first) / (right - left);
    return {
      from: first - 20 * perPixel,
      to: first + (right - left + 20) * perPixel,
      xOf: (seconds) => left + (seconds - first) / perPixel,
    };
  }

  async pointAt(target: Place | Point): Promise<Point> {
    if ('x' in target) return target;
    return this.pointOn(this.header(target[0]), target[1]);
  }

  /** Level with the middle of something, such as the ruler, at a time. */
  async pointOn(row: Locator, seconds: number): Promise<Point> {
    const { y, height } = await boxOf(row);
    return { x: Math.round((await this.view()).xOf(seconds)), y: y + height / 2 };
  }

  async click(target: Place | Point, holding?: Modifier): Promise<void> {
    const { x, y } = await this.pointAt(target);
    if (holding) await this.page.keyboard.down(holding);
    await this.page.mouse.click(x, y);
    if (holding) await this.page.keyboard.up(holding);
  }

  async doubleClick(target: Place | Point): Promise<void> {
    const { x, y } = await this.pointAt(target);
    await this.page.mouse.dblclick(x, y);
  }

  /** Right-clicks, and chooses the entry with that label. */
  async chooseFromMenu(target: Place | Point, label: string): Promise<void> {
    const { x, y } = await this.pointAt(target);
    await this.page.mouse.click(x, y, { button: 'right' });
    await this.page.getByRole('menu').getByText(label, { exact: true }).click();
    await this.page.getByRole('menu').waitFor({ state: 'detached' });
  }

  async drag(from: Place | Point, to: Place | Point, options: DragOptions = {}): Promise<void> {
    const { mouse, keyboard } = this.page;
    const { holding, clickCount = 1, beforeRelease } = options;
    const [start, end] = [await this.pointAt(from), await this.pointAt(to)];
    await mouse.move(start.x, start.y);
    if (clickCount === 2) await mouse.click(start.x, start.y);
    await mouse.down({ clickCount });
    if (holding) await keyboard.down(holding);
    await mouse.move(end.x, end.y, { steps: 3 });
    await beforeRelease?.();
    await mouse.up({ clickCount });
    if (holding) await keyboard.up(holding);
  }

  /** Clicks the ruler. */
  async seek(seconds: number): Promise<void> {
    await this.click(await this.pointOn(this.ruler, seconds));
  }

  private async timeUnder({ x, y }: Point): Promise<number> {
    await this.page.mouse.move(x, y);
    const text = await this.statusBar.getByText('move the playhead').innerText();
    return secondsIn(text.slice(0, text.indexOf(' ')));
  }
}

export async function boxOf(element: Locator): Promise<Point & { width: number; height: number }> {
  const box = await element.boundingBox();
  if (!box) throw new Error(`${element} is not on show.`);
  return box;
}

/** Reads `01:02.500`. */
export function secondsIn(clock: string): number {
  return clock.split(':').reduce((total, part) => total * 60 + Number(part), 0);
}
