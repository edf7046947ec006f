import type { ItemFields } from '../../model/item';
import { sequenceSettingsSchema } from '../../model/sequence';
import { trackKinds } from '../../model/track';
import { quoted } from '../../wording/quoted';
import type { Reading } from '../assembleProject';
import { nameAfterFile } from '../nameAfterFile';
import type { ColumnRole } from '../readOptions';
import type { SourceFile } from '../SourceFile';
import { likelyRoles } from './columnRoles';
import { cueContentReader } from './cueContent';
import { cueTimes, STEP } from './cueTimes';
import { isKnownHeader } from './headers';
import { Remarks } from './Remarks';
import { regularity } from './rows';
import { cellsOf, nameOfColumn, sheetOf, type Sheet } from './sheet';
import { SheetTiming } from './SheetTiming';
import { formOfCell } from './timeForms';

const MOST_TRACKS = 1000;
const HOW_TO_MAP = 'Name them from the left, as in --columns time,label,data.';

export function readCueSheet(file: SourceFile): Reading {
  const remarks = new Remarks(file.name);
  const sheet = sheetOf(file, remarks);
  const timing = new SheetTiming(file, sheet, remarks);
  const { columns } = file.options;
  const roles = columns ? givenRoles(columns, sheet, timing) : foundRoles(sheet, timing, remarks);

  const isTimed = roles.includes('time');
  if (!isTimed)
    remarks.onSheet('has no times, so its cues are steps a second apart that each hold for GO.');
  const times = isTimed
    ? cueTimes(sheet, roles, timing, remarks)
    : sheet.rows.map((_, at) => ({ time: at * STEP, duration: 0 }));

  const contentOf = cueContentReader(sheet, roles);
  const cuesByTrack = new Map<string, ItemFields<'cues'>[]>();
  sheet.rows.forEach((row, at) => {
    const when = times[at];
    if (!when) return;
    const { track, label, data } = contentOf(row);
    const cue: ItemFields<'cues'> = { ...when, label };
    if (data !== undefined) cue.data = data;
    if (!isTimed) cue.actions = [{ type: 'pause' }];
    const name = track || trackKinds.cues.defaultName;
    if (!cuesByTrack.has(name)) cuesByTrack.set(name, []);
    cuesByTrack.get(name)!.push(cue);
  });
  if (cuesByTrack.size > MOST_TRACKS) {
    throw timing.ask('columns', `its columns would make over ${MOST_TRACKS} tracks. ${HOW_TO_MAP}`);
  }

  const { frameRate, startTimecode, tempo, beatsPerBar } = { ...file.options, ...timing.used };
  const settings = sequenceSettingsSchema.parse({
    name: nameAfterFile(file.name),
    timeBase: { frameRate, tempo, beatsPerBar, startTimecode: isTimed ? startTimecode : undefined },
  });
  const tracks = [...cuesByTrack].map(([name, items]) => ({
    ...trackKinds.cues.settings.parse({ kind: 'cues', name }),
    items,
  }));
  return {
    sequences: [{ ...settings, tracks }],
    findings: timing.findings,
    warnings: remarks.warnings,
  };
}

/** Columns beyond those given are data. */
function givenRoles(given: readonly ColumnRole[], sheet: Sheet, timing: SheetTiming): ColumnRole[] {
  const roles = (timing.used.columns = sheet.headers.map((_, column) => given[column] ?? 'data'));
  if (given.length > roles.length) {
    throw timing.ask(
      'columns',
      `--columns names ${given.length} columns, but it has only ${roles.length}.`,
    );
  }
  const twice = roles.find(
    (role, column) => role !== 'data' && role !== 'ignored' && roles.indexOf(role) < column,
  );
  if (twice) throw timing.ask('columns', `only one column can be the ${twice}.`);
  return roles;
}

function foundRoles(sheet: Sheet, timing: SheetTiming, remarks: Remarks): ColumnRole[] {
  const { roles, guessed } = likelyRoles(sheet);
  timing.used.columns = roles;
  const isCueList =
    roles.includes('label') &&
    regularity(sheet.rows) >= 0.6 &&
    (roles.includes('number') || sheet.headers.filter(isKnownHeader).length > roles.length / 2);
  const time = roles.indexOf('time');
  const isTimed = guessed.includes(time)
    ? cellsOf(sheet, time).filter(formOfCell).length >= sheet.rows.length / 2
    : time >= 0;
  if (time < 0 ? !isCueList : !isTimed) {
    throw timing.ask(
      'columns',
      `does not look like a cue sheet: none of its columns holds times or cue numbers. ${HOW_TO_MAP}`,
    );
  }
  if (guessed.length > 0) {
    const guesses = guessed.map((at) => `${quoted(nameOfColumn(sheet, at))} is the ${roles[at]}`);
    remarks.onSheet(
      `going by what the columns hold, ${guesses.join(', ')}. To change that, edit --columns ${roles.join()}.`,
    );
  }
  return roles;
}
