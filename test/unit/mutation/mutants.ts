import fc from 'fast-check';

/** Set MUTATION_RUNS for a longer search. */
export const RUNS = { seed: 11, numRuns: Number(process.env.MUTATION_RUNS ?? 120) };

const TOKENS = [
  ...['', '-1', '0', '1e308', '1e-9', '9'.repeat(30), 'NaN', 'null', '__proto__', 'constructor'],
  ...['"', ',', ':', '[', '{', '\n', '\n\n', '\0', '\t', '-->', '<', '&#x110000;', '99:99:99'],
];

const VALUES = [
  ...[null, true, 0, -1, 0.5, 1e-9, 1e15, 1e308, -1e308, 2 ** 53, '', ' ', '__proto__', '\ud800'],
  ...[[], [[]], [null], [0, 0], {}, { type: 'constructor' }, { toString: 1 }, undefined],
];

const changes = (to) => fc.array(fc.tuple(fc.noBias(fc.nat()), to), { minLength: 1, maxLength: 3 });

export const withBytesChanged = (whole) =>
  fc.tuple(changes(fc.nat(255)), fc.nat(8)).map(([made, cut]) => {
    const bytes = Buffer.from(whole);
    for (const [at, byte] of made) bytes[at % bytes.length] = byte;
    return bytes.subarray(0, bytes.length - (cut > 5 ? cut : 0));
  });

export const withTokensChanged = (text) =>
  changes(fc.constantFrom(...TOKENS)).map((made) => {
    const tokens = text.match(/\w+|\s+|./g);
    for (const [at, token] of made) tokens[at % tokens.length] = token;
    return tokens.join('');
  });

/** A value is replaced by an awkward one, or by a copy of another in the same file. */
export const withValuesChanged = (json) =>
  changes(
    fc.oneof(
      fc.constantFrom(...VALUES).map((value) => ({ value })),
      fc.noBias(fc.nat()),
    ),
  ).map((made) => {
    const root = JSON.parse(json);
    const places = placesIn(root);
    for (const [at, to] of made) {
      const [[owner, key], [source, field]] = [at, Number(to) || 0].map(
        (n) => places[n % places.length],
      );
      owner[key] = structuredClone(typeof to === 'number' ? source[field] : to.value);
    }
    return JSON.stringify(root);
  });

function placesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}
