import { placeIn } from '../../shared/curves/place';
import { Sampler } from '../../shared/curves/Sampler';
import { Refusal } from '../../shared/model/Refusal';
import { toSeconds } from '../../shared/timeline/time';
import { openSequence, type OpenOptions } from './openSequence';
import { print } from './print';
import { timeOption } from './timeOption';

interface SampleOptions extends OpenOptions {
  /** Times, with commas between them. */
  readonly at: string;
}

export async function sampleFile(file: string, options: SampleOptions): Promise<void> {
  const { index, sequence } = await openSequence(file, options);
  let time = 0;
  const lines = options.at.split(',').map((text) => {
    if (text.trim() === '') throw new Refusal('--at has a gap in its times. Write 0,1.5,3.');
    time = timeOption('--at', text, sequence.timeBase, time);
    // A sampler of its own, so that no line depends on the ones before it.
    const values = new Sampler().sample(index, sequence, placeIn(index, sequence, time));
    return `${JSON.stringify({ time: toSeconds(time), values: Object.fromEntries(values) })}\n`;
  });
  await print(lines.join(''));
}
