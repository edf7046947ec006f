/** The manual's commands that its tests do not run, each with the reason. */
export const COMMANDS_NOT_RUN: Record<string, string> = {
  'cuelane [FILE]': 'It opens the editor, as test/e2e/installed.spec.ts does.',
  'cuelane FILE': 'The same.',
  'npx cuelane': 'The same.',
  'npx cuelane show.cuelane': 'The same.',
  'npm install ./cuelane-0.1.0.tgz': 'test/e2e/installed.spec.ts installs the tarball.',
  './cuelane': 'It is the packaged app, which test/e2e/packaged.spec.ts starts.',
  'desktop/register': 'It needs the packaged app, and changes the user’s desktop.',
};

/** Blocks that no test reads, by page and language, each with the reason. */
export const BLOCKS_NOT_RUN: Record<string, string> = {
  'docs/architecture.md text': 'It is a diagram.',
};
