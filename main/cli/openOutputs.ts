import { heldHosts } from '../../shared/outputs/hosts';
import type { OutputHost } from '../../shared/outputs/OutputHost';
import { Outputs } from '../../shared/outputs/Outputs';
import type { Piece } from '../../shared/playback/Performance';

/** Resolves once the outputs are open, having warned of those that are not. */
export async function openOutputs(
  piece: Piece,
  host: OutputHost,
  { allowNetwork, warn }: { allowNetwork: boolean; warn: (message: string) => void },
): Promise<Outputs> {
  const { project } = piece.index;
  const otherHosts = heldHosts(project.outputs, []);
  if (!allowNetwork && otherHosts.length > 0) {
    warn(`nothing is sent to ${otherHosts.join(', ')} without --allow-network.`);
  }
  let isOpen = false;
  // An imported MIDI file brings outputs without a port. Merely looking for ports makes ALSA complain.
  const portless = project.outputs.filter(({ port }) => port === '').map(({ id }) => id);
  const needsMidi = project.outputs.some(({ protocol, port }) => protocol === 'midi' && port);
  const midi = needsMidi
    ? host.midi
    : { portNames: () => undefined, open: (name: string) => host.midi.open(name) };
  const outputs = new Outputs(
    { ...host, midi },
    { onProblem: (message) => isOpen && warn(message) },
  );
  if (allowNetwork) outputs.allow(otherHosts);
  outputs.follow(piece);
  await outputs.opened;
  isOpen = true;
  for (const { id, health, detail } of outputs.state.statuses) {
    if (portless.includes(id)) continue;
    if (health === 'missing' || health === 'failed')
      warn(`the output “${id}” is silent. ${detail}`);
  }
  return outputs;
}
