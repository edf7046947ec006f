import { assetUses } from '../../model/assetUses';
import { PROTOCOLS, protocolsCarrying } from '../../model/protocols';
import type { Resources } from '../../model/resources';
import { didYouMean, isItASlip, nearMiss } from '../../wording/nearMiss';
import type { LooseSequence } from '../assembleProject';
import type { JsonFile } from '../json/JsonFile';
import type { Path } from '../json/locate';
import { listsIn } from './listsIn';
import { outputUses } from './outputUses';

/**
 * Refuses repeated ids and unlisted assets, and warns of what is sent to no fitting output.
 * `pathOf` locates a sequence.
 */
export function checkFileResources(
  file: JsonFile,
  { outputs, assets }: Resources,
  sequences: readonly LooseSequence[],
  pathOf: (place: number) => Path,
): void {
  const outputIds = uniqueIds(file, outputs, 'output');
  const assetIds = uniqueIds(file, assets, 'asset');
  const protocols = new Map(outputs.map(({ id, protocol }) => [id, protocol]));

  sequences.forEach((sequence, place) => {
    checkAssetUses(file, sequence, assetIds, pathOf(place));
    for (const { output, type, path } of outputUses(sequence)) {
      const protocol = protocols.get(output);
      if (protocol && PROTOCOLS[protocol].carries === type) continue;
      const cause = protocol
        ? `whose protocol is ${protocol} and not ${protocolsCarrying(type).join(' or ')}, so nothing is sent`
        : `but no output in this file has that id, so nothing is sent`;
      const hint = protocol ? '' : isItASlip(nearMiss(output, [...outputIds]));
      file.warn([...pathOf(place), ...path], `is ${JSON.stringify(output)}, ${cause}${hint}`);
    }
  });
}

function checkAssetUses(
  file: JsonFile,
  sequence: LooseSequence,
  ids: Set<string>,
  path: Path,
): void {
  for (const [holders, listPath] of listsIn(sequence, path)) {
    holders.forEach((holder, at) => {
      const unlisted = assetUses(holder).find(({ asset }) => !ids.has(asset));
      if (!unlisted) return;
      const hint = didYouMean(nearMiss(unlisted.asset, [...ids]));
      throw file.refusal(
        [...listPath, at, ...unlisted.path],
        `is ${JSON.stringify(unlisted.asset)}, but no asset in this file has that id${hint}`,
      );
    });
  }
}

function uniqueIds(file: JsonFile, list: readonly { id: string }[], noun: string): Set<string> {
  const ids = new Set<string>();
  list.forEach(({ id }, at) => {
    const cause = `repeats ${JSON.stringify(id)}, the id of another ${noun}`;
    if (ids.has(id)) throw file.refusal([`${noun}s`, at, 'id'], cause);
    ids.add(id);
  });
  return ids;
}
