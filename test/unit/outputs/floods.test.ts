import { expect, test } from 'vitest';
import { LIMITS } from '../../../shared/model/limits';
import { Outputs } from '../../../shared/outputs/Outputs';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { SECOND } from '../../../shared/timeline/time';
import { cues, indexOf } from '../support/sequenceFiles';
import { osc, OUTPUTS, recordingHost } from './rig';

const MOST = LIMITS.perSecond.outputActions;

function flooded() {
  const piano = { kind: 'notes', output: 'synth', items: [{ time: 0, duration: 1, pitch: 60 }] };
  const index = indexOf({
    outputs: OUTPUTS,
    tracks: [piano, cues({ time: 0, actions: [osc('/go')] })],
  });
  const [sequence] = index.project.sequences;
  const [note, cue] = sequence.tracks.map((track) => index.itemsOn(track).atRank(0));
  const clock = new VirtualClock();
  const { host, wire } = recordingHost(clock);
  const problems = [];
  const outputs = new Outputs(host, { onProblem: (message) => problems.push(message) });
  outputs.follow({ index, sequence });
  const { onDispatch } = outputs.before({ onDispatch() {}, onError() {} });
  const strike = (times) => {
    for (let struck = 0; struck < times; struck++) {
      onDispatch({ type: 'noteOn', note });
      onDispatch({ type: 'noteOff', note });
    }
  };
  const sent = (status) => wire.midi.filter(({ bytes }) => bytes[0] === status).length;
  return { clock, wire, problems, strike, sent, fire: () => onDispatch({ type: 'cue', cue }) };
}

test('a flood of notes is cut short, leaves none sounding, and keeps no cue from being sent', () => {
  const { wire, strike, sent, fire } = flooded();
  strike(MOST + 5);
  fire();
  expect([sent(0x90), sent(0x80), wire.packets.length]).toEqual([MOST, MOST, 1]);
});

test('a flood is reported once in each second that it lasts', () => {
  const { clock, problems, strike } = flooded();
  strike(MOST + 5);
  expect(problems).toEqual(['Outputs send 100,000 notes a second. The rest were dropped.']);
  clock.advance(SECOND);
  strike(MOST + 5);
  expect(problems).toHaveLength(2);
});
