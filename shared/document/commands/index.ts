import type { Asset } from '../../model/asset';
import type { Output } from '../../model/output';
import { parsed } from '../../model/problems';
import { Refusal } from '../../model/Refusal';
import type { Edit } from '../Edit';
import { addAssets, assetList, deleteAsset, listAssets, relinkAssets } from './assets';
import { splitClips } from './clips';
import type { CommandDefinition } from './defineCommand';
import { importProject } from './importProject';
import { addItems, changeEachItem, changeItems, deleteItems } from './items';
import { changeMapPitches, changeMapSpeed } from './maps';
import { nestSequence } from './nestSequence';
import { addOutput, changeOutput, deleteOutput } from './outputs';
import { placeAssets } from './placeAssets';
import { insertItem, insertTime, removeTime } from './ripple';
import {
  addSequence,
  changeSequence,
  deleteSequence,
  duplicateSequence,
  moveSequence,
} from './sequences';
import { duplicateItems, moveItems, resizeItems, scaleItems } from './timing';
import {
  addTrack,
  changeTracks,
  clearTracks,
  deleteTracks,
  duplicateTrack,
  moveTrack,
} from './tracks';

/** Every way to change a project. */
const commands = {
  addItems,
  changeItems,
  changeEachItem,
  deleteItems,
  duplicateItems,
  moveItems,
  resizeItems,
  scaleItems,
  insertItem,
  insertTime,
  removeTime,
  addTrack,
  changeTracks,
  moveTrack,
  duplicateTrack,
  clearTracks,
  deleteTracks,
  addSequence,
  changeSequence,
  duplicateSequence,
  moveSequence,
  deleteSequence,
  nestSequence,
  changeMapSpeed,
  changeMapPitches,
  addOutput,
  changeOutput,
  deleteOutput,
  placeAssets,
  splitClips,
  addAssets,
  relinkAssets,
  deleteAsset,
  importProject,
};

type Commands = typeof commands;

export type Command = {
  [Type in keyof Commands]: { type: Type } & Parameters<Commands[Type]['run']>[1];
}[keyof Commands] & {
  /** Assets that the command needs, which join the project in the same step. */
  withAssets?: readonly Asset[];
  /** Likewise, a new output that it sends to. */
  withOutput?: Output;
};

/** Checks the command, which may come from another process, runs it, and returns its label. */
export function runCommand(
  edit: Edit,
  { type, withAssets, withOutput, ...input }: Command,
): string {
  if (!Object.hasOwn(commands, type)) throw new Refusal(`There is no command “${type}”.`);
  const definition: CommandDefinition<unknown> = commands[type];
  if (withAssets !== undefined) listAssets(edit, parsed(assetList, withAssets, 'assets'));
  if (withOutput) runCommand(edit, { type: 'addOutput', output: withOutput });
  return definition.run(edit, parsed(definition.input, input, 'command'));
}
