import path from 'node:path';
import { build } from 'electron-builder';
import manifest from '../../package.json' with { type: 'json' };
import { fallbackFolder } from '../electron/fallbackElectron.js';
import { projectRoot } from '../paths.js';
import { run } from '../setup/commands.js';

/** @import { Configuration } from 'electron-builder' */

/** @typedef {{ made: string[], skipped: string[] }} Outcome Paths, and targets with the reason. */

const OTHER_SYSTEMS = Object.entries({
  linux: 'the tar.gz and the AppImage, which are built on Linux',
  win32: 'the Windows installer, which is built on Windows',
  darwin: 'the macOS disk image, which is built on macOS',
}).flatMap(([platform, reason]) => (platform === process.platform ? [] : [reason]));

/**
 * Builds every target that this computer can.
 *
 * @param {Configuration} config
 * @returns {Promise<Outcome>}
 */
export async function buildPackages(config) {
  if (process.platform !== 'linux') {
    return { made: await build(optionsFor(config)), skipped: OTHER_SYSTEMS };
  }
  const folder = await buildUnpacked(config);
  const tarball = archive(folder, String(config.artifactName));
  const { made, skipped } = await tryAppImage(folder, config);
  return { made: [folder, tarball, ...made], skipped: [...skipped, ...OTHER_SYSTEMS] };
}

/**
 * @param {Configuration} config
 * @returns {Promise<string>} The folder that holds the app, ready to run.
 */
export async function buildUnpacked(config) {
  let folder = '';
  const options = optionsFor({
    ...config,
    afterExtract: ({ appOutDir }) => void (folder = appOutDir),
  });
  await build({ ...options, dir: true });
  return folder;
}

/**
 * electron-builder rewrites the lists in a configuration into a form that it cannot read again.
 *
 * @param {Configuration} config
 * @returns {{ projectDir: string, config: Configuration }}
 */
function optionsFor({ afterExtract, afterPack, ...settings }) {
  return {
    projectDir: projectRoot,
    config: { ...structuredClone(settings), afterExtract, afterPack },
  };
}

/**
 * Uses the system's tar, as electron-builder's own tar.gz target must download 7-Zip.
 *
 * @param {string} folder
 * @param {string} namePattern
 * @returns {string} The tar.gz, beside the folder.
 */
function archive(folder, namePattern) {
  const name = namePattern
    .replace('${name}', manifest.name)
    .replace('${version}', manifest.version)
    .replace('${ext}', 'tar.gz');
  const file = path.resolve(folder, '..', name);
  const layout = [`--transform=s,^\\.,${path.basename(name, '.tar.gz')},`, '--mode=go=u-w'];
  const owner = ['--owner=0', '--group=0', '--numeric-owner'];
  run('tar', ['--create', '--gzip', '--file', file, ...layout, ...owner, '-C', folder, '.']);
  return file;
}

/**
 * @param {string} prepackaged
 * @param {Configuration} config
 * @returns {Promise<Outcome>}
 */
async function tryAppImage(prepackaged, config) {
  /** @param {string} reason */
  const skip = (reason) => ({ made: [], skipped: [`the AppImage, ${reason}`] });
  if (config.electronDist === fallbackFolder()) {
    return skip('whose tools come from the host that Electron could not be downloaded from');
  }
  try {
    return { made: await build({ ...optionsFor(config), prepackaged }), skipped: [] };
  } catch (error) {
    return skip(`which needs a network and failed (${String(error).split('\n')[0]})`);
  }
}
