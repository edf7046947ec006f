import type { CurveTarget } from '../../model/output';
import type { Connection, ConnectionContext } from '../Connection';
import { sharesOf, type Level } from '../levels';
import { word } from './bytes';
import { CHANNELS, DmxStream, type DmxPacket } from './DmxStream';

/** What tells one way of carrying DMX over a network from another. */
interface DmxFormat {
  readonly name: string;
  readonly universes: { readonly first: number; readonly last: number };
  /** How many packets say that a stream has ended. */
  readonly farewells: number;
  packetOf(packet: DmxPacket & { readonly universe: number }): Uint8Array;
}

/** How many changed channels the monitor is told of in one line. */
const MOST_DESCRIBED = 12;

export function openDmx(
  { host, port }: { readonly host: string; readonly port: number },
  context: ConnectionContext,
  format: DmxFormat,
): Connection {
  const link = context.host.openUdp(host, port, () => context.onCondition());
  const streams = new Map<number, DmxStream>();

  function streamOf(universe: number): DmxStream {
    const stream =
      streams.get(universe) ??
      new DmxStream(context.host, format.farewells, (packet) => {
        if (!link.send(format.packetOf({ ...packet, universe }))) return;
        const isNews = packet.channels !== packet.previous;
        context.onSent(isNews ? () => describe(universe, packet) : undefined);
      });
    streams.set(universe, stream);
    return stream;
  }

  const endStreams = (): Promise<unknown> =>
    Promise.all([...streams.values()].map((stream) => stream.end()));

  return {
    get condition() {
      return link.condition;
    },
    opened: link.opened,
    setLevels(levels: readonly Level<CurveTarget<'dmx'>>[]) {
      const universes = new Map<number, Level<CurveTarget<'dmx'>>[]>();
      for (const level of levels) {
        const { universe } = level.target;
        const problem = placeProblem(level, format);
        if (problem) context.onProblem(`“${level.track}” is not sent: ${problem}.`);
        else if (!universes.get(universe)?.push(level)) universes.set(universe, [level]);
      }
      for (const [universe, inside] of universes) streamOf(universe).show(merge(inside));
      for (const [universe, stream] of streams) if (!universes.has(universe)) stream.blackOut();
    },
    rest: () => void endStreams(),
    close: () => endStreams().then(() => link.close()),
  };
}

function placeProblem(
  level: Level<CurveTarget<'dmx'>>,
  { name, universes }: DmxFormat,
): string | undefined {
  const { universe, channel, bits } = level.target;
  if (universe < universes.first || universe > universes.last) {
    return `${name} has universes ${universes.first} to ${universes.last}, and no universe ${universe}`;
  }
  const last = channel + (sharesOf(level).length * bits) / 8 - 1;
  if (last <= CHANNELS) return undefined;
  return `it needs channels ${channel} to ${last}, and a universe ends at ${CHANNELS}`;
}

/**
 * The highest wins, among the curves that ran last. Whole values are compared, so that the two
 * bytes of one never come from different curves.
 */
function merge(levels: readonly Level<CurveTarget<'dmx'>>[]): Uint8Array {
  const parts = levels.flatMap((level) => {
    const { channel, bits } = level.target;
    return sharesOf(level).map((share, at) => {
      const value = Math.round(share * (2 ** bits - 1));
      const bytes = bits === 16 ? word(value) : [value];
      return { sample: level.sample, share, bytes, offset: channel - 1 + at * bytes.length };
    });
  });
  parts.sort((a, b) => a.sample - b.sample || a.share - b.share);
  const channels = new Uint8Array(CHANNELS);
  for (const { bytes, offset } of parts) channels.set(bytes, offset);
  return channels;
}

function describe(universe: number, { channels, previous }: DmxPacket): string {
  const changes = [...channels].flatMap((value, at) =>
    value === (previous?.[at] ?? 0) ? [] : `${at + 1}=${value}`,
  );
  const more = changes.length > MOST_DESCRIBED ? ' …' : '';
  return `Universe ${universe}: ${changes.slice(0, MOST_DESCRIBED).join(' ') || 'all at 0'}${more}`;
}
