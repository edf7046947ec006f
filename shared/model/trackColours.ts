/** The colours on offer for tracks, in the order in which new tracks take them. */
export const TRACK_COLOURS = {
  Amber: '#f2b544',
  Violet: '#b692f6',
  Green: '#3ecf8e',
  Blue: '#6a9bff',
  Coral: '#ff8a65',
  Cyan: '#45d4e4',
  Pink: '#f87cb0',
  Grey: '#9aa3b2',
} as const;

/** The first colour among those that the other tracks use least. */
export function nextTrackColour(others: readonly { readonly colour: string }[]): string {
  const uses = (colour: string): number => others.filter((track) => track.colour === colour).length;
  return Object.values(TRACK_COLOURS).reduce((best, colour) =>
    uses(colour) < uses(best) ? colour : best,
  );
}
