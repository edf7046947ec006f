import { expect, test } from 'vitest';
import { assetResponse } from '../../../main/assets/assetResponse';
import { assetUrl } from '../../../main/assets/assetUrl';
import { diskWith } from './disk';

const ID = '../a b&é';

function ask(url, init = {}, contents = '0123456789') {
  const file = diskWith()('a.wav', contents);
  return assetResponse(new Request(url, init), async (id) => (id === ID ? file : undefined));
}

test.each([
  ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
  ['bytes=7-', 206, '789', 'bytes 7-9/10'],
  ['bytes=8-99', 206, '89', 'bytes 8-9/10'],
  ['bytes=-2', 206, '89', 'bytes 8-9/10'],
  ['bytes=10-', 416, '', 'bytes */10'],
  ['bytes=0-1,4-5', 200, '0123456789', null],
])('the range %s is answered with %i', async (Range, status, text, range) => {
  const response = await ask(assetUrl(ID, '1'), { headers: { Range } });
  expect(response.status).toBe(status);
  expect(response.headers.get('Content-Range')).toBe(range);
  expect(await response.text()).toBe(text);
});

test('a file of several chunks arrives whole', async () => {
  const contents = 'seventeen letters'.repeat(70_000);
  const response = await ask(assetUrl(ID, '1'), {}, contents);
  expect(response.headers.get('Content-Type')).toBe('audio/wav');
  expect((await response.text()) === contents).toBe(true);
});

test('only a listed id is served, and only for reading', async () => {
  expect((await ask(assetUrl('other', '1'))).status).toBe(404);
  expect((await ask('cuelane-asset://project/a.wav')).status).toBe(404);
  expect((await ask(assetUrl(ID, '1'), { method: 'DELETE' })).status).toBe(405);
});
