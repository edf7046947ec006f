// A journal is a line that gives its version, then a line for each record: `CHECKSUM KIND JSON`.
import { createHash } from 'node:crypto';
import { withPatches } from '../../shared/document/withPatches';
import type { Snapshot, Update } from '../../shared/document/Replica';
import type { Project } from '../../shared/model/project';
import type { Origin } from '../Session';

/** Records hold the model as it is in memory, so a change to the model needs a new version. */
export const JOURNAL_HEADING = Buffer.from('cuelane-journal 1\n');

const CHECKSUM_LENGTH = 16;
const NEWLINE = Buffer.from('\n');

type RecordKind = 'source' | 'snapshot' | 'update';

export interface JournalContents {
  readonly origin: Origin | undefined;
  /** Records were lost to damage. A torn last one does not count: it was never acknowledged. */
  readonly isDamaged: boolean;
  /** The project after the last sound record. */
  replay(): Project;
}

export function encodeRecord(kind: RecordKind, json: string): Buffer {
  const line = Buffer.from(`${' '.repeat(CHECKSUM_LENGTH)} ${kind} ${json}\n`);
  line.write(checksumOf(line.subarray(CHECKSUM_LENGTH + 1, -1)));
  return line;
}

/** Reads up to the first record that is not sound. Throws if that leaves no project. */
export function decodeJournal(bytes: Buffer): JournalContents {
  if (!bytes.subarray(0, JOURNAL_HEADING.length).equals(JOURNAL_HEADING)) {
    throw new Error('it is not a journal of this version of Cuelane');
  }
  const records: Record<RecordKind, Buffer[]> = { source: [], snapshot: [], update: [] };
  let start = JOURNAL_HEADING.length;
  let end: number;
  while ((end = bytes.indexOf(NEWLINE, start)) !== -1) {
    const body = bytes.subarray(start + CHECKSUM_LENGTH + 1, end);
    if (bytes.toString('latin1', start, start + CHECKSUM_LENGTH) !== checksumOf(body)) break;
    const gap = body.indexOf(' ');
    records[body.toString('latin1', 0, gap) as RecordKind].push(body.subarray(gap + 1));
    start = end + 1;
  }

  const [snapshot, source] = [records.snapshot[0], records.source.at(-1)];
  if (!snapshot || !source) throw new Error('it is damaged');
  return {
    origin: parse<Origin | null>(source) ?? undefined,
    isDamaged: end !== -1,
    replay: () =>
      withPatches(
        parse<Snapshot>(snapshot).project,
        records.update.flatMap((update) => parse<Update>(update).patches),
      ),
  };
}

function parse<Value>(json: Buffer): Value {
  return JSON.parse(json.toString()) as Value;
}

function checksumOf(body: Buffer): string {
  return createHash('sha1').update(body).digest('hex').slice(0, CHECKSUM_LENGTH);
}
