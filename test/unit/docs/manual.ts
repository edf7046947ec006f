import fs from 'node:fs';
import path from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';
import { projectRoot } from '../../../build/paths.js';

/** The README and every page under docs, taken apart. */
export const pages = ['README.md', ...pagesIn('docs')].map(readPage);

export const blocks = pages.flatMap(({ blocks }) => blocks);

/** Code within a sentence or a table. */
export const spans = pages.flatMap(({ file, spans }) =>
  spans.map((text) => ({ page: file, text })),
);

/** The commands of `sh` and `console` blocks. The latter show what they print. */
export const shellLines = blocks.flatMap(({ page, language, text }) => {
  if (language === 'sh') {
    return text.split('\n').map((line) => ({ page, text: line.replace(/\s+#.*/, '') }));
  }
  if (language !== 'console') return [];
  return `${text}\n`.split(/^(?=\$ )/m).map((part) => {
    const [command, ...printed] = part.split('\n');
    return { page, text: command.replace(/^\$ /, ''), printed: printed.join('\n') };
  });
});

function pagesIn(folder: string): string[] {
  const names = fs.readdirSync(path.join(projectRoot, folder));
  return names.filter((name) => name.endsWith('.md')).map((name) => `${folder}/${name}`);
}

function readPage(file: string) {
  const source = fs.readFileSync(path.join(projectRoot, file), 'utf8');
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(source), (token) => void tokens.push(token));
  const all = (...types: string[]) => tokens.filter(({ type }) => types.includes(type));
  const slugger = new GithubSlugger();
  return {
    file,
    /** All but the blocks, on one line. */
    prose: source.replace(/^ *```.*?^ *```/gms, '').replace(/\s+/g, ' '),
    anchors: all('heading').map(({ text }) => slugger.slug(text)),
    links: all('link', 'image').map(({ href }) => href),
    spans: all('codespan').map(({ text }) => text),
    blocks: all('code').map(({ lang = '', text }) => {
      const [language, name] = lang.split(' ');
      return { page: file, language, name, text };
    }),
  };
}
