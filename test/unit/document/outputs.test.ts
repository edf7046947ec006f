import { expect, test } from 'vitest';
import { documentOf, keysOf, NO_SELECTION, projectOf } from '../support/projects';

const DESK = { id: 'desk', name: 'Desk', protocol: 'osc', host: '127.0.0.1', port: 9000 };

function withDesk() {
  const document = documentOf(projectOf(['A@1']));
  const run = (command) => document.execute(command, NO_SELECTION);
  run({ type: 'addOutput', output: { id: 'desk', name: 'Desk', protocol: 'osc' } });
  return { document, run, outputs: () => document.index.project.outputs };
}

test('a new output points at this computer, and its id cannot be taken twice', () => {
  const { run, outputs } = withDesk();
  expect(outputs()).toEqual([DESK]);
  expect(() => run({ type: 'addOutput', output: DESK })).toThrow('already an output');
});

test('a change keeps the id and the protocol, and one that changes nothing leaves no step', () => {
  const { document, run, outputs } = withDesk();
  for (const changes of [
    { port: 9001, id: 'x', protocol: 'sacn' },
    { port: 9001 },
    { name: 'A' },
  ]) {
    run({ type: 'changeOutput', output: 'desk', changes });
  }
  expect(outputs()).toEqual([{ ...DESK, name: 'A', port: 9001 }]);
  expect(document.history.labels).toEqual(['Add output', 'Change output', 'Rename output']);
});

test.each([
  ['desk', { port: 70_000 }, 'port must be at most 65535'],
  ['desk', { host: '' }, 'host must not be empty'],
  ['desk', { priority: 1 }, 'has no field "priority"'],
  ['gone', { port: 1 }, 'no longer in the project'],
])('changing %s by %o is refused', (output, changes, reason) => {
  const { run, outputs } = withDesk();
  expect(() => run({ type: 'changeOutput', output, changes })).toThrow(reason);
  expect(outputs()).toEqual([DESK]);
});

test('deleting leaves the actions that sent to it, and undo brings it back', () => {
  const { document, run, outputs } = withDesk();
  const items = keysOf(document, 'A');
  const actions = [{ type: 'osc', output: 'desk', address: '/go', args: [], when: 'begin' }];
  run({ type: 'changeItems', items, changes: { actions } });
  run({ type: 'deleteOutput', output: 'desk' });
  expect([outputs(), document.index.item(items[0]).actions]).toEqual([[], actions]);
  document.undo();
  expect(outputs()).toEqual([DESK]);
});

test('an output that comes with a refused command is not added', () => {
  const { run, outputs } = withDesk();
  const withOutput = { ...DESK, id: 'second' };
  expect(() => run({ type: 'deleteItems', items: [99], withOutput })).toThrow('no longer');
  expect(outputs()).toEqual([DESK]);
});
