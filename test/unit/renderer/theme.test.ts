import fs from 'node:fs';
import { colord } from 'colord';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faded, themeFrom } from '../../../renderer/styles/theme';
import { TRACK_COLOURS } from '../../../shared/model/trackColours';
import { checkLaw } from '../support/laws';

const css = fs.readFileSync('renderer/styles/tokens.css', 'utf8');
const [dark, light] = [...css.matchAll(/color-scheme: \w+;([^}]*)/g)].map(([, block]) =>
  Object.fromEntries([...block.matchAll(/--([\w-]+): (.*);/g)].map((match) => match.slice(1))),
);

const FIELD_GROUNDS = ['surface-sunken', 'surface-canvas', 'surface-panel', 'surface-bar'];
const SURFACES = [
  ...FIELD_GROUNDS,
  ...['surface-raised', 'surface-hover', 'surface-selected', 'accent-surface', 'warning-surface'],
];
const TEXTS = ['text', 'text-dim', 'accent-text', 'go', 'warning', 'danger'];

const contrast = (one, other) => colord(one).contrast(other);

/** What is seen of translucent layers, listed from the back. */
function laid(...layers) {
  return layers.reduce((ground, layer) => {
    const [back, front] = [colord(ground).toRgb(), colord(layer).toRgb()];
    const mixed = (channel) => back[channel] + (front[channel] - back[channel]) * front.a;
    return colord({ r: mixed('r'), g: mixed('g'), b: mixed('b') }).toHex();
  });
}

const channel = fc.oneof(fc.constantFrom(0, 255), fc.integer({ min: 0, max: 255 }));
const colours = fc.record({ r: channel, g: channel, b: channel }).map((rgb) => colord(rgb).toHex());

test('both themes give every token a value', () => {
  expect(Object.keys(light)).toEqual(Object.keys(dark));
});

test('the dark theme shows the colours on offer for tracks as they are', () => {
  const offered = Object.values(TRACK_COLOURS);
  expect(offered.map(themeFrom((token) => dark[token.slice(2)]).inkOf)).toEqual(offered);
});

describe.each(Object.entries({ dark, light }))('in the %s theme', (_, tokens) => {
  const theme = themeFrom((token) => tokens[token.slice(2)]);
  const lanes = [
    theme.canvas,
    laid(theme.canvas, theme.shade),
    laid(theme.canvas, theme.accentWash),
  ];
  const headers = [tokens['surface-panel'], theme.selected];

  function pairsBelow(least, fronts, backs) {
    const pairs = fronts.flatMap((front) => backs.map((back) => [front, back]));
    return pairs.filter(([front, back]) => contrast(tokens[front], tokens[back] ?? back) < least);
  }

  test('every text has a contrast of 4.5 on every surface, hovered and selected too', () => {
    const hoveredRow = laid(tokens['surface-panel'], theme.accentWash);
    expect(pairsBelow(4.5, TEXTS, [...SURFACES, ...lanes, hoveredRow])).toEqual([]);
    expect(pairsBelow(4.5, ['text-on-colour'], ['accent', 'go'])).toEqual([]);
  });

  test('focus rings, the borders of fields and the playhead have a contrast of 3', () => {
    expect(pairsBelow(3, ['accent'], SURFACES)).toEqual([]);
    expect(pairsBelow(3, ['line-control'], FIELD_GROUNDS)).toEqual([]);
    expect(pairsBelow(3, ['playhead'], lanes)).toEqual([]);
  });

  test('a track of any colour can be seen, and its value and its labels read', () => {
    checkLaw(
      fc.property(colours, (colour) => {
        const ink = theme.inkOf(colour);
        for (const header of headers) {
          expect(contrast(ink, header)).toBeGreaterThanOrEqual(3);
          expect(contrast(theme.textInkOf(colour), header)).toBeGreaterThanOrEqual(4.5);
        }
        for (const lane of lanes) {
          const selectedCue = laid(lane, faded(ink, 0.4));
          expect(contrast(ink, lane)).toBeGreaterThanOrEqual(3);
          expect(contrast(theme.text, selectedCue)).toBeGreaterThanOrEqual(4.5);
        }
      }),
      200,
    );
  });

  test('a key stands out from a gradient of any colour, by its fill or by its rim', () => {
    checkLaw(
      fc.property(colours, (colour) => {
        const best = Math.max(contrast(theme.text, colour), contrast(theme.canvas, colour));
        expect(best).toBeGreaterThanOrEqual(3);
      }),
      200,
    );
  });
});
