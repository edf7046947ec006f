export interface StageWindowState {
  readonly isOpen: boolean;
  /** The id of the display that it fills, if it is full screen. */
  readonly fullScreenOn: number | undefined;
  readonly displays: readonly { readonly id: number; readonly name: string }[];
}

export const NO_STAGE_WINDOW: StageWindowState = {
  isOpen: false,
  fullScreenOn: undefined,
  displays: [],
};
