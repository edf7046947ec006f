// The real playback server on a virtual clock, with sockets and MIDI ports that only record.
import { fromBuffer } from 'osc-min';
import { Document } from '../../../shared/document/Document';
import { encodeDocumentMessage } from '../../../shared/ipc/bridge';
import { READY } from '../../../shared/outputs/OutputHost';
import { PlaybackServer } from '../../../shared/playback/PlaybackServer';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { toMicros, toSeconds } from '../../../shared/timeline/time';
import { execute, rethrow } from '../main/edits';
import { indexOf } from '../support/sequenceFiles';

export function recordingHost(clock) {
  const wire = { opened: [], packets: [], midi: [], ports: ['Synth 20:0', 'Desk 24:0'], looks: 0 };
  const at = () => toSeconds(clock.now());
  const host = {
    clock,
    now: () => clock.now(),
    setTimer: (delay, callback) => clock.wakeAt(clock.now() + delay, callback),
    newUuid: () => new Uint8Array(16).fill(7),
    openUdp(address, port) {
      wire.opened.push(address);
      const send = (bytes) => {
        if (wire.brokenPort === port) throw new Error('The cable is out.');
        return wire.packets.push({ at: at(), address, port, bytes }) > 0;
      };
      return { condition: READY, opened: Promise.resolve(), send, close: async () => {} };
    },
    listenUdp(settings, listener) {
      wire.remote = { ...settings, ...listener };
      return () => (wire.remote = undefined);
    },
    midi: {
      portNames: () => (wire.looks++, wire.ports),
      open: (port) => ({ send: (bytes) => wire.midi.push({ at: at(), port, bytes }), close() {} }),
    },
  };
  return { host, wire };
}

export const OUTPUTS = [
  { id: 'desk', protocol: 'osc' },
  { id: 'synth', protocol: 'midi', port: 'Synth 20:0' },
  { id: 'art', protocol: 'artnet' },
  { id: 'acn', protocol: 'sacn', priority: 150 },
];

/** `fields` are those of sequence JSON. `prepare` may change the wire before the project opens. */
export function rig(fields, prepare = (_wire) => {}) {
  const clock = new VirtualClock();
  const { host, wire } = recordingHost(clock);
  prepare(wire);
  const server = new PlaybackServer({ ...host, requestSnapshot() {} });
  const reports = [];
  const connection = server.connect((sent) => reports.push(...sent));
  const document = new Document(rethrow);
  document.subscribe((message) => server.receive(encodeDocumentMessage(message)));
  document.open(indexOf({ outputs: OUTPUTS, duration: 10, ...fields }).project);
  const of = (type) => reports.filter((report) => report.type === type);
  const edit = (command) => execute(document, command);
  return {
    clock,
    wire,
    server,
    document,
    of,
    edit,
    ask: (type, more = {}) => connection.request({ type, ...more }),
    run: (seconds) => clock.advance(toMicros(seconds)),
    changeTrack(place, changes) {
      const { key } = document.index.project.sequences[0].tracks[place];
      edit({ type: 'changeTracks', tracks: [key], changes });
    },
    problems: () => of('problem').map(({ message }) => message),
    outputs: () => of('outputs').at(-1).outputs,
    osc: () =>
      wire.packets
        .filter(({ port }) => port === 9000)
        .map(({ at, bytes }) => {
          const { address, args } = fromBuffer(bytes);
          return [at, address, ...args.map(({ type, value }) => `${type}:${value}`)].join(' ');
        }),
    midi: () =>
      wire.midi.map(({ at, bytes: [status, ...data] }) =>
        [at, status.toString(16), ...data].join(' '),
      ),
  };
}

export const osc = (address, more = {}) => ({ type: 'osc', output: 'desk', address, ...more });
