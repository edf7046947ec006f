import type { Editor } from '../e2e/harness/Editor';
import type { Measure } from './run';
import { generatedFile, openFile, SIZES, sizeText } from './support/openGenerated';

/** In milliseconds, in a freshly launched editor. */
async function timeOpening(editor: Editor, items: number) {
  const file = generatedFile(editor, items);
  await editor.launch();
  await editor.page.getByRole('application', { name: 'Lanes' }).waitFor();
  // Main has read, validated and indexed a project by the time it encodes it for the replicas.
  const indexed = await editor.app.evaluateHandle(() => {
    const indexed = { at: NaN };
    const { stringify } = JSON;
    JSON.stringify = (value, ...rest: []) => {
      if (value?.project && 'opened' in value) {
        indexed.at = Date.now();
        JSON.stringify = stringify;
      }
      return stringify(value, ...rest);
    };
    return indexed;
  });
  const started = Date.now();
  await openFile(editor, file);
  const shown = Date.now() - started;
  const read = (await indexed.evaluate(({ at }) => at)) - started;
  await editor.launch();
  await editor.page.getByRole('application', { name: 'Lanes' }).waitFor();
  const parse = await editor.app.evaluate((_, file) => {
    const text = process.mainModule!.require('node:fs').readFileSync(file, 'utf8');
    const before = performance.now();
    JSON.parse(text);
    return performance.now() - before;
  }, file);
  return { read, shown, parse };
}

const measure: Measure = async ({ editor }) => {
  const small = await timeOpening(editor, SIZES[0]);
  const large = await timeOpening(editor, SIZES[1]);
  const read = {
    name: `Read, validate and index ${sizeText(SIZES[1])}`,
    value: large.read,
    unit: 'ms',
  };
  return [
    { ...read, baseline: { name: 'JSON.parse', value: large.parse }, target: { ratio: 5 } },
    { ...read, baseline: { name: sizeText(SIZES[0]), value: small.read }, target: { ratio: 12 } },
    { name: `Open and show ${sizeText(SIZES[1])}`, value: large.shown, unit: 'ms' },
  ];
};

export default measure;
