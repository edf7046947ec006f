// Progress as `cl<version>.<JSON in base64url>.<checksum>`. Every version must stay readable.
import { z } from 'zod';
import { Refusal } from '../model/Refusal';
import { checksum } from './checksum';
import { CueSet } from './CueSet';
import { idsIn } from './idRuns';
import type { ProgressState, Visit } from './progressState';

// Node and browsers both have these.
declare function btoa(bytes: string): string;
declare function atob(base64: string): string;

const VERSION = 1;
/** A few characters can claim any number of cues, and must not use up the memory. */
const MOST_CUES = 5_000_000;

const whole = z.int().min(0);
const flag = z.literal([0, 1]);
const name = z.string();

/** Sequence, finished, furthest, position, runs of cues, custom criteria, answers. */
const visitSchema = z.tuple([
  name,
  flag,
  z.number().min(0),
  z.number().min(0).nullable(),
  z.array(z.tuple([name, whole])).readonly(),
  z.array(name),
  z.array(z.tuple([name, whole, flag, whole])),
]);

/** Visits, menus to return to, and the sequence to resume in. */
const savedSchema = z.tuple([
  z.array(visitSchema),
  z.array(z.tuple([name, name])),
  name.nullable(),
]);

type SavedVisit = z.output<typeof visitSchema>;
type Saved = z.output<typeof savedSchema>;

export function writeProgress({ visits, menus, resumesIn }: ProgressState): string {
  const saved: Saved = [
    [...visits].map(([sequence, visit]) => packed(sequence, visit)),
    menus.map(({ sequence, cue }) => [sequence, cue]),
    resumesIn ?? null,
  ];
  const ascii = JSON.stringify(saved).replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const body = btoa(ascii).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `cl${VERSION}.${body}.${checksum(body).toString(36)}`;
}

/** Passes over white space, which mail and editors add. Throws a `Refusal` at any other fault. */
export function readProgress(text: string): ProgressState {
  const [, version, rest = ''] = /^cl(\d+)\.(.*)$/.exec(String(text).replace(/\s/g, '')) ?? [];
  if (version === undefined) throw new Refusal('That is not saved progress, which starts “cl1.”.');
  if (Number(version) > VERSION) {
    throw new Refusal('The progress was saved by a newer version of Cuelane.');
  }
  const saved = Number(version) === VERSION ? unwrapped(rest) : undefined;
  if (!saved) throw new Refusal('The saved progress is damaged or cut short.');
  const [visits, menus, resumesIn] = saved;
  const cues = visits.flatMap((visit) => visit[4]).reduce((sum, [, count]) => sum + count, 0);
  if (cues > MOST_CUES) throw new Refusal('The saved progress holds too many cues to restore.');
  return {
    visits: new Map(visits.map((visit) => [visit[0], unpacked(visit)])),
    menus: menus.map(([sequence, cue]) => ({ sequence, cue })),
    resumesIn: resumesIn ?? undefined,
  };
}

function unwrapped(text: string): Saved | undefined {
  const [body = ''] = text.split('.', 1);
  if (text !== `${body}.${checksum(body).toString(36)}`) return undefined;
  try {
    return savedSchema.parse(JSON.parse(atob(body.replaceAll('-', '+').replaceAll('_', '/'))));
  } catch {
    return undefined;
  }
}

function packed(sequence: string, visit: Visit): SavedVisit {
  return [
    sequence,
    visit.isFinished ? 1 : 0,
    visit.furthest,
    visit.position ?? null,
    visit.cues.runs(),
    [...visit.customMet],
    [...visit.answers].map(([cue, { response, isEvaluated, fingerprint }]) => [
      cue,
      response,
      isEvaluated ? 1 : 0,
      fingerprint,
    ]),
  ];
}

function unpacked([, finished, furthest, position, runs, custom, answers]: SavedVisit): Visit {
  return {
    isFinished: finished === 1,
    furthest,
    position: position ?? undefined,
    cues: new CueSet(idsIn(runs)),
    customMet: new Set(custom),
    answers: new Map(
      answers.map(([cue, response, evaluated, fingerprint]) => [
        cue,
        { response, isEvaluated: evaluated === 1, fingerprint },
      ]),
    ),
  };
}
