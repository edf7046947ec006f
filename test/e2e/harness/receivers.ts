// Other people's decoders, for what tests send to 127.0.0.1.
import { execFileSync, spawn } from 'node:child_process';
import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect } from '@playwright/test';

const LOOPBACK = '127.0.0.1';

export async function udpReceiver() {
  const datagrams: Buffer[] = [];
  const socket = dgram.createSocket('udp4', (datagram) => datagrams.push(datagram));
  await once(socket.bind(0, LOOPBACK).unref(), 'listening');
  return { port: socket.address().port, datagrams, socket };
}

export async function freePort(): Promise<number> {
  const { port, socket } = await udpReceiver();
  await once(socket.close(), 'close');
  return port;
}

export async function sendUdp(port: number, packet: Uint8Array | DataView): Promise<void> {
  const socket = dgram.createSocket('udp4');
  await new Promise((resolve) => socket.send(packet, port, LOOPBACK, resolve));
  socket.close();
}

/** liblo's `oscdump`. `messages` are its lines without their times. */
export async function oscDump() {
  const port = await freePort();
  const child = spawn('oscdump', ['-L', String(port)]);
  let text = '';
  child.stdout.on('data', (chunk) => (text += chunk));
  await expect(async () => {
    await sendUdp(port, Buffer.from('/ready\0\0,\0\0\0'));
    expect(text).toContain('/ready');
  }).toPass({ intervals: [50] });
  const lines = () => (text.match(/ \/.*/g) ?? []).map((line) => line.trim());
  return {
    port,
    messages: () => lines().filter((line) => line !== '/ready'),
    close: () => child.kill(),
  };
}

/** Has tshark dissect datagrams as if they were sent to `port`, and gives each one's fields. */
export function dissect(
  file: string,
  datagrams: Buffer[],
  port: number,
  fields: string[],
): string[][] {
  fs.writeFileSync(file, pcapOf(datagrams, port));
  const options = ['-n', '-r', file, '--enable-heuristic', 'acn', '-o', 'acn.dmx_enable:TRUE'];
  const columns = fields.flatMap((field) => ['-e', field]);
  const table = execFileSync('tshark', [...options, '-T', 'fields', ...columns], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  return table
    .split('\n')
    .slice(0, -1)
    .map((row) => row.split('\t'));
}

/** A capture file of raw IPv4, so that no privilege to capture is needed. */
function pcapOf(datagrams: Buffer[], port: number): Buffer {
  const hex = (value: number, bytes: number) => value.toString(16).padStart(2 * bytes, '0');
  const records = datagrams.map((datagram) => {
    const length = 28 + datagram.length;
    const record = `${hex(0, 8)}${hex(length, 4).repeat(2)}`;
    const ip = `4500${hex(length, 2)}0000000040110000${'7f000001'.repeat(2)}`;
    const udp = `${hex(port, 2).repeat(2)}${hex(length - 20, 2)}0000`;
    return record + ip + udp + datagram.toString('hex');
  });
  return Buffer.from(`a1b2c3d400020004${hex(0, 8)}0000ffff00000065${records.join('')}`, 'hex');
}
