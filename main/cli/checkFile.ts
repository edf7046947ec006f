import { counted } from '../../shared/wording/counted';
import { locateAsset } from '../assets/locate';
import { openSequence, type OpenOptions } from './openSequence';
import { print, printWarning } from './print';

/** A missing asset is a warning, since the rest of the file still plays. */
export async function checkFile(file: string, options: OpenOptions): Promise<void> {
  const { index } = await openSequence(file, options);
  const { sequences, assets } = index.project;
  const contents = [
    counted(sequences.length, 'sequence'),
    counted(sequences.flatMap(({ tracks }) => tracks).length, 'track'),
    counted(
      sequences.reduce((count, sequence) => count + index.itemCount(sequence), 0),
      'item',
    ),
  ];
  if (assets.length > 0) contents.push(counted(assets.length, 'asset'));
  const missing: string[] = [];
  for (const asset of assets) {
    const located = await locateAsset(index.project, asset);
    if (located.isFound) continue;
    missing.push(`  ${JSON.stringify(asset.id)} at ${located.path}: ${located.cause}`);
  }
  if (missing.length > 0) {
    printWarning(
      [`${file}: has ${counted(missing.length, 'missing asset')}:`, ...missing].join('\n'),
    );
  }
  await print(`${file}: is valid, with ${contents.join(', ')}.\n`);
}
