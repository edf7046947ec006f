import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { build } from 'vite';

const PAGE = '<script type="module" src="/offline.js"></script>';

/** Writes a file whose left and right are an ffmpeg expression of `t` and the frame `n`. */
export function makeSound(
  file,
  expression,
  { seconds = 3, rate = 44_100, codec = undefined } = {},
) {
  const source = `aevalsrc='${expression}':c=stereo:s=${rate}:d=${seconds}`;
  const encoding = codec ? ['-c:a', codec] : [];
  execFileSync('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', source, ...encoding, file]);
}

/** The left channel, as ffmpeg decodes it. */
export function decodeSound(file) {
  const options = ['-v', 'error', '-i', file, '-af', 'pan=mono|c0=c0', '-f', 'f32le', '-'];
  return samplesOf(execFileSync('ffmpeg', options, { maxBuffer: Infinity }));
}

const samplesOf = (bytes) => new Float32Array(new Uint8Array(bytes).buffer);

/** Opens `offline.ts` in another window of the app, served from its folder of files. */
export async function openStudio(editor) {
  const input = path.join(import.meta.dirname, 'offline.ts');
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir: editor.folder,
      emptyOutDir: false,
      target: 'chrome114',
      minify: false,
      rolldownOptions: { input, output: { entryFileNames: 'offline.js' } },
    },
  });
  editor.file('index.html', PAGE);
  const server = http.createServer((request, response) => serve(editor.folder, request, response));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');

  const opening = editor.app.waitForEvent('window');
  await editor.app.evaluate(
    ({ BrowserWindow }, url) =>
      new BrowserWindow({ show: false, webPreferences: { backgroundThrottling: false } }).loadURL(
        url,
      ),
    `http://127.0.0.1:${server.address().port}/index.html`,
  );
  const page = await opening;
  const call = async (name, ...inputs) => {
    const text = await page.evaluate(([name, inputs]) => window[name](...inputs), [name, inputs]);
    return samplesOf(Buffer.from(text, 'base64'));
  };
  return {
    render: (options) => call('render', options),
    read: (name, stretch) => call('read', name, stretch),
  };
}

function serve(folder, { url, headers }, response) {
  const file = path.join(folder, url);
  if (!fs.existsSync(file)) return response.writeHead(404).end();
  const bytes = fs.readFileSync(file);
  response.setHeader('Content-Type', url.endsWith('.js') ? 'text/javascript' : 'text/html');
  if (!headers.range) return response.end(bytes);
  const [from, to = bytes.length - 1] = headers.range.match(/\d+/g).map(Number);
  response.writeHead(206, { 'Content-Range': `bytes ${from}-${to}/${bytes.length}` });
  response.end(bytes.subarray(from, to + 1));
}
