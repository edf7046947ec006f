import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstClash } from '../../../shared/document/exclusiveTracks';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { Replica } from '../../../shared/document/Replica';
import { decodeDocumentMessage, encodeDocumentMessage } from '../../../shared/ipc/bridge';
import { misfit } from '../../../shared/model/item';
import { allItems, PAGE_SIZE, VOLUME_SIZE } from '../../../shared/model/itemPages';
import { nestingProblem, referencesOf } from '../../../shared/model/references';
import { arbitraryWideEdit, arbitraryWideProject, perform } from '../support/arbitraries';
import { checkLaw } from '../support/laws';
import { documentOf, projectOf } from '../support/projects';

const edits = fc.array(arbitraryWideEdit, { minLength: 4, maxLength: 14 });

function forAnyEdits(law) {
  // Half of the projects are about to fill a volume, so that edits begin and empty the next.
  const projects = fc
    .tuple(arbitraryWideProject(200), fc.boolean())
    .map(([project, isFull]) =>
      isFull ? { ...project, nextKey: PAGE_SIZE * VOLUME_SIZE - 2 } : project,
    );
  checkLaw(fc.property(projects, edits, fc.nat(2 ** 14), law), 40);
}

function contentsOf(index) {
  const { project } = index;
  const tracks = project.sequences
    .flatMap((sequence) => sequence.tracks)
    .map(({ key }) => ({
      track: index.track(key),
      items: index.itemsOn(key).slice(),
      end: index.itemsOn(key).end,
    }));
  return { project, tracks, referrers: index.referrers.sort((a, b) => a.key - b.key) };
}

test('all undone gives the start, and all redone the end', () => {
  forAnyEdits((project, steps) => {
    const document = documentOf(project);
    for (const step of steps) perform(document, step);
    while (document.redo());
    const end = contentsOf(document.index);
    while (document.undo());
    deepStrictEqual(contentsOf(document.index), contentsOf(new ProjectIndex(project)));
    while (document.redo());
    deepStrictEqual(contentsOf(document.index), end);
  });
});

test('the index equals one built afresh, and the project stays valid', () => {
  forAnyEdits((start, steps) => {
    const document = documentOf(start);
    for (const step of steps) {
      perform(document, step);
      const { project, tracks, referrers } = contentsOf(document.index);
      deepStrictEqual({ project, tracks, referrers }, contentsOf(new ProjectIndex(project)));
      const items = allItems(project.items);
      expect(tracks.flatMap((track) => track.items).length).toBe(items.length);
      const ownerOf = (item) => document.index.sequenceOf(item.track).id;
      expect(new Set(items.map((item) => `${ownerOf(item)} ${item.id}`)).size).toBe(items.length);
      expect(items.filter((item) => misfit(item, document.index.track(item.track)))).toEqual([]);
      const graph = new Map(project.sequences.map(({ id }) => [id, new Set()]));
      expect(graph.size).toBe(project.sequences.length);
      for (const item of referrers) {
        for (const target of referencesOf(item)) graph.get(ownerOf(item)).add(target);
      }
      expect(referrers.flatMap(referencesOf).filter((id) => !graph.has(id))).toEqual([]);
      expect(nestingProblem(graph, String)).toBeUndefined();
      expect(items.every((item) => item.key < project.nextKey && item.duration >= 0)).toBe(true);
      const volumes = Object.values(project.items);
      expect([...volumes, ...volumes.flatMap(Object.values)]).not.toContainEqual({});
      expect(tracks.some(({ track, items }) => track.exclusive && firstClash(items))).toBe(false);
    }
  });
});

test('no edit alters an earlier state of the project, or a message already sent', () => {
  forAnyEdits((project, steps) => {
    const document = documentOf(project);
    const kept = [];
    const keep = (value) => kept.push([value, JSON.stringify(value)]);
    document.subscribe(keep);
    for (const step of steps) {
      keep(document.index.project);
      perform(document, step);
    }
    while (document.undo());
    for (const [value, json] of kept) expect(JSON.stringify(value)).toBe(json);
  });
});

test('a replica equals the document after each update that reaches it, whatever was lost', () => {
  forAnyEdits((project, steps, losses) => {
    const document = documentOf(project);
    const send = (message) =>
      replica.receive(decodeDocumentMessage(encodeDocumentMessage(message)));
    const replica = new Replica(() => send(document.snapshot));
    send(document.snapshot);
    let isCurrent = true;
    document.subscribe((update) => {
      isCurrent = ((losses >> update.revision) & 3) !== 3;
      if (isCurrent) send(update);
    });
    for (const step of steps) {
      perform(document, step);
      if (isCurrent) deepStrictEqual(contentsOf(replica.index), contentsOf(document.index));
    }
  });
});

test('a replica asks once for a snapshot, and tells a new project from a changed one', () => {
  let requests = 0;
  const replica = new Replica(() => requests++);
  const project = projectOf(['A@1']);
  const outcomes = [
    { revision: 1, opened: 1, project },
    { revision: 3, patches: [] },
    { revision: 4, patches: [] },
    { revision: 4, opened: 1, project },
    { revision: 4, patches: [] },
    { revision: 5, opened: 5, project },
  ].map((message) => replica.receive(message));
  expect(outcomes).toEqual(['opened', 'ignored', 'ignored', 'changed', 'ignored', 'opened']);
  expect(requests).toBe(1);
});
