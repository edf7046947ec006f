import { expect, test } from 'vitest';
import { timeFormat } from '../../../renderer/editor/timeFormat';
import { clipProperties } from '../../../renderer/inspector/clipProperties';
import { emptyProject } from '../../../shared/model/project';
import { SECOND } from '../../../shared/timeline/time';
import { documentOf, NO_SELECTION } from '../support/projects';

/** The inspector on clips of 4 s and 10 s, from a file of 10 s. */
function inspect() {
  const document = documentOf(emptyProject());
  const run = (command) => document.execute(command, NO_SELECTION);
  const sequence = () => document.index.project.sequences[0];
  const sounds = [4, 10].map((seconds) => ({ asset: 'tide', duration: seconds * SECOND }));
  const withAssets = [{ id: 'tide', path: 'tide.wav' }];
  run({ type: 'placeAssets', sequence: sequence().id, time: 0, assets: sounds, withAssets });
  const clips = () => document.index.itemsOn(sequence().tracks[0]).slice();
  const set = (label, text) => {
    const source = {
      index: document.index,
      sequence: sequence(),
      times: timeFormat('seconds', sequence().timeBase),
      assets: { stateOf: () => ({ status: 'ready', waveform: { duration: 10 * SECOND } }) },
    };
    run(
      clipProperties(source, clips())
        .find((one) => one.label === label)
        .command(text),
    );
  };
  return { clips, set };
}

test('a gain is set on all the clips, with or without its unit', () => {
  const { clips, set } = inspect();
  set('Gain', '−4,5 dB');
  expect(clips().map(({ gain }) => gain)).toEqual([-4.5, -4.5]);
});

test('an offset shortens only the clips that it would take past the file’s end', () => {
  const { clips, set } = inspect();
  set('Offset', '3');
  expect(clips().map(({ duration }) => duration / SECOND)).toEqual([4, 7]);
});

test.each([
  ['Gain', '13', 'from -60 to 12'],
  ['Offset', '10', 'after its file has ended'],
  ['Duration', '11', 'runs out after 00:10.000'],
  ['Duration', '0', 'above 0'],
  ['Fade in', '5', 'room for 00:04.000'],
])('%s refuses %s, and says why', (label, text, reason) => {
  expect(() => inspect().set(label, text)).toThrow(reason);
});
