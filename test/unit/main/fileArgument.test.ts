import { expect, test } from 'vitest';
import { fileArgument } from '../../../main/fileArgument';

test('the file is found among flags, and the app’s own folder is not taken for it', () => {
  expect(fileArgument(['cuelane', '--no-sandbox', 'a.cuelane'], false)).toBe('a.cuelane');
  expect(fileArgument(['electron', '--inspect=0', 'dist', 'a.cuelane'], true)).toBe('a.cuelane');
  expect(fileArgument(['electron', 'dist', '--no-sandbox'], true)).toBeUndefined();
});
