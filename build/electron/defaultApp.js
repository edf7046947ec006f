/**
 * Does what Electron's own default app does for `electron FOLDER`. It also supplies
 * `process.getBuiltinModule`, which Node 18 lacks and Playwright needs to reach the main process.
 */
const LOADER = `
const { app } = require('electron');
const path = require('node:path');
const folder = path.resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')));
const manifest = require(path.join(folder, 'package.json'));
process.defaultApp = true;
process.getBuiltinModule ??= require;
app.setName(manifest.productName ?? manifest.name);
app.setVersion(manifest.version);
app.setAppPath(folder);
require(path.join(folder, manifest.main));
`;

/**
 * The contents of a `default_app.asar`, for a runtime that comes without one.
 *
 * @returns {Buffer}
 */
export function defaultAppArchive() {
  return packAsar({
    'package.json': JSON.stringify({ name: 'electron', productName: 'Electron', main: 'main.js' }),
    'main.js': LOADER,
  });
}

/**
 * An asar archive is four lengths, a JSON index padded to four bytes, and the files end to end.
 *
 * @param {Record<string, string>} textByName
 * @returns {Buffer}
 */
function packAsar(textByName) {
  /** @type {Record<string, { size: number, offset: string }>} */
  const files = {};
  let offset = 0;
  for (const [name, text] of Object.entries(textByName)) {
    const size = Buffer.byteLength(text);
    files[name] = { size, offset: String(offset) };
    offset += size;
  }

  const index = Buffer.from(JSON.stringify({ files }));
  const paddedLength = Math.ceil(index.length / 4) * 4;
  const lengths = [4, paddedLength + 8, paddedLength + 4, index.length];
  const header = Buffer.alloc(16 + paddedLength);
  lengths.forEach((length, position) => header.writeUInt32LE(length, position * 4));
  index.copy(header, 16);
  return Buffer.concat([header, Buffer.from(Object.values(textByName).join(''))]);
}
