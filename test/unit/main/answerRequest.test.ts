import { expect, test, vi } from 'vitest';
import { answerRequest } from '../../../main/window/answerRequest';
import { Refusal } from '../../../shared/model/Refusal';

test('a valid request is answered with what its handler returns', async () => {
  const handlers = { readClipboard: async () => 'text' };
  expect(await answerRequest(handlers, 'readClipboard', undefined)).toEqual({
    ok: true,
    value: 'text',
  });
});

test.each([
  ['travel', { steps: 1.5 }, 'The request’s steps must be a whole number, not 1.5.'],
  ['travel', undefined, 'The request is missing.'],
  ['constructor', undefined, 'There is no request “constructor”.'],
  [7, undefined, 'There is no request “7”.'],
])('the request %s with %j never reaches a handler', async (name, input, message) => {
  const travel = vi.fn();
  expect(await answerRequest({ travel }, name, input)).toEqual({ ok: false, message });
  expect(travel).not.toHaveBeenCalled();
});

test('a refusal is passed on in its own words, and any other error is logged too', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const messageFor = async (error) =>
    (await answerRequest({ save: () => Promise.reject(error) }, 'save', undefined)).message;
  expect(await messageFor(new Refusal('The disk is full.'))).toBe('The disk is full.');
  expect(log).not.toHaveBeenCalled();
  expect(await messageFor(new TypeError('oops'))).toBe('Something went wrong: oops');
  expect(log).toHaveBeenCalledOnce();
  log.mockRestore();
});
