import { expect, test } from 'vitest';
import { fileArgument } from '../../../main/fileArgument';

test('the file is found among flags, and the app’s own folder is not taken for it', () => {
  expect(fileArgument(['cuelane', '--no-sandbox', 'a.cuelane'], false)).toBe('a.cuelane');
  expect(fileArgument(['electron', '--inspect=0', 'dist', 'a.cuelane'], true)).toBe('a.cuelane');
  expect(fileArgument(['electron', 'dist', '--no-sandbox'], true)).toBeUndefined();
});

test.skipIf(process.platform === 'win32').each([
  ['file:///shows/Act%201%20%C3%A9.cuelane', '/shows/Act 1 é.cuelane'],
  ['file://elsewhere/a.cuelane', 'file://elsewhere/a.cuelane'],
  ['100%25.cuelane', '100%25.cuelane'],
])('%s from the desktop is taken as %s', (argument, file) => {
  expect(fileArgument(['cuelane', argument], false)).toBe(file);
});
