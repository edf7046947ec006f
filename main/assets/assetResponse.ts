import fs from 'node:fs/promises';
import { mediaTypeOf } from '../../shared/assets/assetTypes';
import type { AssetId } from '../../shared/model/asset';
import { assetIdIn } from './assetUrl';

const CHUNK_BYTES = 512 * 1024;

/** Without the first two, Web Audio would hear only silence, and a reader could not see a range. */
const HEADERS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Expose-Headers': '*',
  'Accept-Ranges': 'bytes',
  'Cache-Control': 'no-store',
};

export type PathOfAsset = (id: AssetId) => Promise<string | undefined>;

/** `to` is one past the last byte. */
interface Bytes {
  readonly from: number;
  readonly to: number;
}

/** Answers with a listed asset's file, or a range of it, and with nothing else. */
export async function assetResponse(request: Request, pathOf: PathOfAsset): Promise<Response> {
  if (request.method !== 'GET' && request.method !== 'HEAD') return refusal(405);
  const id = assetIdIn(request.url);
  const file = id && (await pathOf(id));
  const stats = file && (await fs.stat(file).catch(() => undefined));
  if (!stats) return refusal(404);

  const { size } = stats;
  const range = rangeIn(request.headers.get('Range') ?? '', size);
  if (range && range.from >= range.to) return refusal(416, { 'Content-Range': `bytes */${size}` });
  const { from, to } = range ?? { from: 0, to: size };
  return new Response(request.method === 'HEAD' ? null : streamOf(file, { from, to }), {
    status: range ? 206 : 200,
    headers: {
      ...HEADERS,
      'Content-Type': mediaTypeOf(file) ?? 'application/octet-stream',
      'Content-Length': String(to - from),
      ...(range && { 'Content-Range': `bytes ${from}-${to - 1}/${size}` }),
    },
  });
}

function refusal(status: number, headers: Record<string, string> = {}): Response {
  return new Response('', { status, headers: { ...HEADERS, ...headers } });
}

/** Undefined for anything but a single range, which HTTP allows to be answered with the whole. */
function rangeIn(header: string, size: number): Bytes | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header) ?? [];
  if (first) return { from: Number(first), to: last ? Math.min(Number(last) + 1, size) : size };
  return last ? { from: Math.max(0, size - Number(last)), to: size } : undefined;
}

/** The file is open only while a chunk is read, since a player may leave a stream idle for ever. */
function streamOf(file: string, { from, to }: Bytes): ReadableStream<Uint8Array> {
  let position = from;
  return new ReadableStream({
    async pull(stream) {
      if (position === to) return stream.close();
      const chunk = Buffer.alloc(Math.min(CHUNK_BYTES, to - position));
      const handle = await fs.open(file);
      const { bytesRead } = await handle
        .read(chunk, 0, chunk.length, position)
        .finally(() => handle.close());
      if (bytesRead === 0) throw new Error(`${file} was cut short while it was being read.`);
      position += bytesRead;
      stream.enqueue(chunk.subarray(0, bytesRead));
    },
  });
}
