import { expect, test } from 'vitest';
import { Replica } from '../../../shared/document/Replica';
import { allItems } from '../../../shared/model/itemPages';
import { documentOf, NO_SELECTION } from '../support/projects';
import { cues, indexOf } from '../support/sequenceFiles';

test('inserting time sends only the keys of what moves, and undoes exactly', () => {
  const points = Array.from({ length: 600 }, (_, n) => ({ time: n + 2, label: 'Point' }));
  const { project } = indexOf({ tracks: [cues({ time: 0, duration: 5 }, ...points)] });
  const document = documentOf(project);
  const replica = new Replica(() => expect.unreachable());
  replica.receive(document.snapshot);
  document.subscribe((update) => {
    expect(JSON.stringify(update)).not.toContain('Point');
    replica.receive(JSON.parse(JSON.stringify(update)));
  });
  const sequence = project.sequences[0].id;
  document.execute({ type: 'insertTime', sequence, time: 1e6, duration: 1e6 }, NO_SELECTION);
  const [range, ...moved] = allItems(replica.index.project.items);
  expect(range).toMatchObject({ time: 0, duration: 6e6 });
  expect(moved.map(({ time }) => time)).toEqual(points.map(({ time }) => (time + 1) * 1e6));
  document.undo();
  expect(replica.index.project).toEqual(project);
});
