import { expect, it } from 'vitest';
import { readData } from '../../../renderer/inspector/dataText';

it.each(['9007199254740993', '-12345678901234567890', '1e999'])(
  'refuses %s rather than change it',
  (number) => {
    expect(() => readData(`{"id": [1, ${number}]}`)).toThrow(
      `${number} is too large to keep exactly. Put it in quotes`,
    );
  },
);

it.each([
  '9007199254740991',
  '100000000000000000000',
  '1e+30',
  '-0.25',
  '"9007199254740993"',
  '["\\"","9007199254740993"]',
])('keeps %s as typed', (text) => {
  expect(readData(text)).toBe(text);
});
