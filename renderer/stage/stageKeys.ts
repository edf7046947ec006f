// Works whatever buttons are on the stage. `data-digit` names a button's digit, `data-default`
// marks the one that Enter means, and `data-first` the one that takes the focus.

const STEPS: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
};

/** For `data-keys`, which keeps them from the editor's shortcuts. */
export const STAGE_KEYS = [...Object.keys(STEPS), 'Enter', ...'123456789'].join(' ');

/** Returns whether the key was used. */
export function pressStageKey(stage: HTMLElement, { key, repeat, target }: KeyboardEvent): boolean {
  const buttons = [...stage.querySelectorAll<HTMLElement>('button:enabled')];
  const focused = buttons.find((button) => button === target);
  const step = STEPS[key];
  if (step) return moveFocus(buttons, focused, step);
  const button =
    key === 'Enter'
      ? meantByEnter(buttons, focused)
      : buttons.find(({ dataset }) => dataset.digit === key);
  // A key that is held must not run on through the next menu or question.
  if (button && !repeat) {
    button.focus();
    button.click();
  }
  return button !== undefined;
}

export function focusStage(stage: HTMLElement): void {
  const first = stage.querySelector<HTMLElement>('button:enabled[data-first]');
  (first ?? stage).focus({ preventScroll: true });
}

function meantByEnter(buttons: HTMLElement[], focused?: HTMLElement): HTMLElement | undefined {
  if (focused && focused.ariaChecked !== 'true') return focused;
  return buttons.find(({ dataset }) => 'default' in dataset);
}

/** Among responses the arrows go round and select, as in any group of radio buttons. */
function moveFocus(buttons: HTMLElement[], focused: HTMLElement | undefined, by: number): boolean {
  const radios = buttons.filter((button) => button.matches('[role=radio]'));
  const ring = radios.length > 0 ? radios : buttons;
  const from = focused ? ring.indexOf(focused) : -1;
  const next = ring.at(from < 0 ? Math.min(by, 0) : (from + by) % ring.length);
  next?.focus();
  if (radios.length > 0) next?.click();
  return next !== undefined;
}
