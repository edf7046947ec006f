import type { Command } from '../../../shared/document/commands';
import type { CurveTarget } from '../../../shared/model/output';
import type { Cargo } from '../../../shared/model/protocols';
import type { Track } from '../../../shared/model/track';
import { outputFor } from '../../outputs/newOutput';
import { cardsOf } from '../cardsOf';
import { outputProperty } from '../outputProperties';
import type { CardList, Source } from '../Sheet';
import { dmx } from './dmx';
import { midi } from './midi';
import { osc } from './osc';
import type { TargetType } from './TargetType';

const TYPES: { [Type in CurveTarget['type']]: TargetType<CurveTarget<Type>> } = { osc, midi, dmx };

/** The cards for where a curve's values are sent. */
export function targetList({ index }: Source, track: Track<'curve'>): CardList {
  const { targets = [] } = track;
  const change = (changed: CurveTarget[]): Command => ({
    type: 'changeTracks',
    tracks: [track.key],
    changes: { targets: changed.length > 0 ? changed : undefined },
  });
  return {
    title: 'Send to',
    noun: 'target',
    hasMenu: true,
    note: targets.length === 0 ? 'Nowhere yet. Click + for OSC, MIDI or DMX.' : undefined,
    additions: (Object.keys(TYPES) as Cargo[]).map((cargo) => ({
      label: TYPES[cargo].title,
      command: () => {
        const { output, withOutput } = outputFor(index, cargo);
        return { ...change([...targets, TYPES[cargo].create(output, track, index)]), withOutput };
      },
    })),
    cards: cardsOf(targets, change, (target, replace) => {
      const type: TargetType<CurveTarget> = TYPES[target.type];
      const sendTo = (output: string): Command => replace({ ...target, output });
      return {
        title: type.title,
        properties: [
          outputProperty(index, target.type, target.output, sendTo),
          ...type.properties(target, replace, track),
        ],
        note: type.note?.(target, track, index),
      };
    }),
  };
}
