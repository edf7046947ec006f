import { Chunks } from './Chunks';
import type { DecoderReply, DecoderRequest } from './Decoder';

const chunks = new Chunks();

onmessage = async ({ data: request }: MessageEvent<DecoderRequest>) => {
  // What cannot be read is silent. Marking the asset is the business of whoever loads it.
  const silence = (): undefined => undefined;
  if (request.type === 'prepare') {
    return chunks.prepare(request.url, request.from, request.to).catch(silence);
  }
  const { id, url, stretch, sampleRate } = request;
  const rendering = await chunks.render(url, stretch, sampleRate).catch(silence);
  const reply: DecoderReply = { id, rendering };
  postMessage(reply, { transfer: rendering?.pcm.map(({ buffer }) => buffer) ?? [] });
};
