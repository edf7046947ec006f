import type { Command } from '../../shared/document/commands';
import { hexColour } from '../../shared/model/fields';
import { Refusal } from '../../shared/model/Refusal';
import {
  ENDLESS,
  sequenceSettingsSchema,
  type SequenceSettings,
} from '../../shared/model/sequence';
import { readTime } from '../controls/readTime';
import { completionList } from './completionList';
import { namedCurveProperty } from './namedCurveProperty';
import { endEventList } from './endEventList';
import type { Property, Sheet, Source } from './Sheet';
import { timeBaseProperties } from './timeBaseProperties';
import { withField } from './withField';

type Change = (changes: Partial<SequenceSettings>) => Command;

export function sequenceSheet(source: Source): Sheet {
  const { id, name, timeBase, loops, sampleRate, endEvents, completion, resumes } = source.sequence;
  const change: Change = (changes) => ({ type: 'changeSequence', sequence: id, changes });
  return {
    subject: `sequence ${id}`,
    title: 'sequence',
    properties: [
      { control: 'name', label: 'Name', value: name, command: (text) => change({ name: text }) },
      ...durationProperties(source, change),
      ...passProperties(loops, change),
      sampling(sampleRate, change),
      ...timeBaseProperties(timeBase, (changed) => change({ timeBase: changed })),
      loopEdge(source, change, 'from'),
      loopEdge(source, change, 'to'),
      ...stageProperties(source, change),
      {
        control: 'switch',
        label: 'Resume',
        explanation: 'Starts from where it was last left.',
        value: resumes,
        command: (isOn) => change({ resumes: isOn }),
      },
    ],
    lists: [
      endEventList(source, endEvents, (changed) => change({ endEvents: changed })),
      completionList(completion, (changed) => change({ completion: changed })),
    ],
  };
}

function durationProperties({ index, sequence, times }: Source, change: Change): Property[] {
  const current = index.durationOf(sequence);
  return [
    {
      control: 'choice',
      label: 'Ends',
      value: sequence.duration === undefined ? 'automatic' : 'fixed',
      options: [
        { value: 'automatic', label: 'With the last item' },
        { value: 'fixed', label: 'At a fixed time' },
      ],
      command: (ends) => change({ duration: ends === 'fixed' ? current : undefined }),
    },
    {
      control: 'figures',
      label: 'Duration',
      value: times.format(current, 'length'),
      command: (text) =>
        change({ duration: text.trim() ? readTime(times, text, current, 'length') : undefined }),
    },
  ];
}

function stageProperties(source: Source, change: Change): Property[] {
  const { stage } = source.sequence;
  return [
    {
      control: 'figures',
      label: 'Stage',
      value: stage.background,
      command: (text) => {
        const { data: background } = hexColour.safeParse(text.trim().replace(/^#?/, '#'));
        if (background) return change({ stage: { ...stage, background } });
        throw new Refusal('Type the colour of the stage’s background, such as #102030.');
      },
    },
    {
      control: 'colour',
      label: 'Colour',
      value: stage.background.toLowerCase(),
      command: (background) => change({ stage: { ...stage, background } }),
    },
    namedCurveProperty(source, 'Stage curve', 'colour', stage.backgroundCurve, (name) =>
      change({ stage: withField(stage, 'backgroundCurve', name) }),
    ),
  ];
}

function passProperties(loops: number, change: Change): Property[] {
  return [
    {
      control: 'figures',
      label: 'Passes',
      value: loops === ENDLESS ? '' : String(loops),
      placeholder: 'Endless',
      command: (text) => {
        const count = Number(text.trim() || 1);
        if (Number.isSafeInteger(count) && count >= 1) return change({ loops: count });
        throw new Refusal('Type a whole number from 1 up, or tick Endless.');
      },
    },
    {
      control: 'switch',
      label: 'Endless',
      explanation: 'Repeats until stopped, and fires no end events.',
      value: loops === ENDLESS,
      command: (isEndless) => change({ loops: isEndless ? ENDLESS : 1 }),
    },
  ];
}

function sampling(rate: number, change: Change): Property {
  return {
    control: 'figures',
    label: 'Sampling',
    value: `${rate} Hz`,
    command: (text) => {
      const typed = Number(text.replace(/hz\s*$/i, '').replace(',', '.'));
      const { data: sampleRate } = sequenceSettingsSchema.shape.sampleRate.safeParse(typed);
      if (sampleRate !== undefined) return change({ sampleRate });
      throw new Refusal('Type how many times a second to sample curves, from 1 to 1000.');
    },
  };
}

/** Setting one edge of no range takes the other from the sequence. Emptying either clears it. */
function loopEdge(source: Source, change: Change, edge: 'from' | 'to'): Property {
  const { index, sequence, times } = source;
  const range = sequence.loopRange ?? { from: 0, to: index.durationOf(sequence) };
  return {
    control: 'figures',
    label: edge === 'from' ? 'Loop start' : 'Loop end',
    value: sequence.loopRange ? times.format(range[edge]) : '',
    placeholder: 'None',
    command: (text) => {
      if (text.trim() === '') return change({ loopRange: undefined });
      const loopRange = { ...range, [edge]: readTime(times, text, range[edge]) };
      if (loopRange.from < loopRange.to) return change({ loopRange });
      throw new Refusal(
        edge === 'from'
          ? `The loop must start before its end, at ${times.format(range.to)}.`
          : `The loop must end after its start, at ${times.format(range.from)}.`,
      );
    },
  };
}
