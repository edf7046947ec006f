import type { Command } from '../../../shared/document/commands';
import type { ProjectIndex } from '../../../shared/document/ProjectIndex';
import type { CurveTarget, OutputId } from '../../../shared/model/output';
import type { Track } from '../../../shared/model/track';
import type { Property } from '../Sheet';

/** How the editor offers, shows and edits one type of place for a curve's values. */
export interface TargetType<T extends CurveTarget> {
  readonly title: string;
  create(output: OutputId, track: Track<'curve'>, index: ProjectIndex): T;
  /** All but the output. */
  properties(target: T, replace: (changed: T) => Command, track: Track<'curve'>): Property[];
  note?(target: T, track: Track<'curve'>, index: ProjectIndex): string;
}
