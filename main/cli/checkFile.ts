import { counted } from '../../shared/formats/counted';
import { openSequence, type OpenOptions } from './openSequence';
import { print } from './print';

export async function checkFile(file: string, options: OpenOptions): Promise<void> {
  const { index } = await openSequence(file, options);
  const { sequences } = index.project;
  const contents = [
    counted(sequences.length, 'sequence'),
    counted(sequences.flatMap(({ tracks }) => tracks).length, 'track'),
    counted(
      sequences.reduce((count, sequence) => count + index.itemCount(sequence), 0),
      'item',
    ),
  ];
  await print(`${file}: is valid, with ${contents.join(', ')}.\n`);
}
