import { expect, test } from 'vitest';
import { Replica } from '../../../shared/document/Replica';
import { splitUpdate } from '../../../shared/document/splitUpdate';
import { emptyProject } from '../../../shared/model/project';
import { documentOf, NO_SELECTION } from '../support/projects';
import { cues, indexOf } from '../support/sequenceFiles';

test('a replica that takes a large edit, its undo and its redo in parts ends up the same', () => {
  const document = documentOf(emptyProject());
  const replica = new Replica(() => expect.unreachable());
  replica.receive(document.snapshot);
  const counts = [];
  document.subscribe((message) => {
    const parts = splitUpdate(message);
    counts.push(parts.length);
    for (const part of parts) replica.receive(part);
  });
  const source = indexOf({
    tracks: [cues(...Array.from({ length: 20_000 }, (_, time) => ({ time })))],
  });
  for (const [change, size] of [
    [() => document.execute({ type: 'importProject', name: 'a', source }, NO_SELECTION), 20_000],
    [() => document.undo(), 0],
    [() => document.redo(), 20_000],
  ]) {
    change();
    expect(replica.index.project).toEqual(document.index.project);
    expect(replica.index.itemCount(replica.index.project.sequences[0])).toBe(size);
  }
  expect(Math.min(...counts)).toBeGreaterThan(2);
});
