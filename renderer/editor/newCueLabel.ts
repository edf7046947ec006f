/** A label that tells a new cue from the others on its track. */
export function newCueLabel(cuesOnTrack: { readonly size: number }): string {
  return `Cue ${cuesOnTrack.size + 1}`;
}
