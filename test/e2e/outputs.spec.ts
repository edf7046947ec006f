import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { toBuffer } from 'osc-min';
import { outputFolder } from '../../build/paths.js';
import { expect, test } from './harness';
import { dissect, freePort, oscDump, sendUdp, udpReceiver } from './harness/receivers';
import { TimelinePage } from './harness/TimelinePage';

test.skip(process.platform !== 'linux', 'oscdump and tshark are installed on Linux only.');

const osc = (address, more = {}) => ({ type: 'osc', output: 'desk', address, ...more });
const dmx = (channel, bits = 8) =>
  ['art', 'acn'].map((output) => ({ type: 'dmx', output, universe: 258, channel, bits }));
const args = [
  ['int', 1],
  ['int', 2],
  ['float', 0.5],
  ['string', 'two words'],
  ['bool', true],
].map(([type, value]) => ({ type, value }));

const SHOW = {
  name: 'Show',
  duration: 0.5,
  endEvents: [{ actions: [osc('/out')] }],
  tracks: [
    { kind: 'cues', items: [{ time: 0.1, actions: [osc('/go', { args })] }] },
    {
      kind: 'curve',
      name: 'pan',
      targets: dmx(1, 16),
      items: [
        { time: 0, value: 0 },
        { time: 0.5, value: 0.25 },
      ],
    },
    {
      kind: 'curve',
      name: 'wash',
      parameter: { type: 'colour' },
      targets: [...dmx(3), osc('/rgb', { as: 'int' })],
      items: [{ time: 0, value: '#ff8001' }],
    },
    {
      kind: 'notes',
      name: 'Piano',
      synth: false,
      output: 'synth',
      items: [{ time: 0.2, duration: 0.1, pitch: 60 }],
    },
  ],
};

const OSC_OF_SHOW = ['/rgb iii 255 128 1', '/go iifsT 1 2 0.500000 "two words" #T', '/out'];

const receiving = test.extend({
  rig: async ({ editor }, use) => {
    const [desk, art, acn] = [await oscDump(), await udpReceiver(), await udpReceiver()];
    const outputs = [
      { id: 'desk', protocol: 'osc', port: desk.port },
      { id: 'art', protocol: 'artnet', port: art.port },
      { id: 'acn', protocol: 'sacn', host: 'localhost', port: acn.port, priority: 120 },
      { id: 'synth', protocol: 'midi', port: 'A port that no computer has' },
    ];
    const sequences = [SHOW, { name: 'Encore', duration: 60 }];
    const project = { format: 'cuelane-project', version: 1, outputs, sequences };
    const remote = await freePort();
    await use({
      file: editor.file('Show.cuelane', JSON.stringify(project)),
      desk,
      remote,
      command: (name, ...args) => sendUdp(remote, toBuffer({ address: `/cuelane/${name}`, args })),
      expectDmxToHaveEnded: () => expectDmxToHaveEnded(editor.file('dmx.pcap'), art, acn),
    });
    desk.close();
    for (const { socket } of [art, acn]) socket.close();
  },
});

async function expectDmxToHaveEnded(pcap, art, acn) {
  await expect.poll(() => acn.datagrams.filter((bytes) => bytes[112] > 0).length).toBe(3);
  const artNet = dissect(pcap, art.datagrams, 6454, [
    '_ws.expert',
    'artnet.header.opcode',
    'artnet.header.protver',
    'artnet.output.universe',
    'artnet.output.length',
    'artnet.output.sequence',
    'dmx_chan.data_filter',
  ]);
  expect(artNet.map((row) => row.slice(0, -1))).toEqual(
    artNet.map((_, at) => ['', '0x5000', '14', '258', '512', `${at + 1}`]),
  );
  expect(artNet.at(-1).at(-1)).toMatch(/^4000ff800100/);

  const sacn = dissect(pcap, acn.datagrams, 5568, [
    '_ws.expert',
    'acn.dmx.source_name',
    'acn.dmx.priority',
    'acn.dmx.universe',
    'acn.dmx.count',
    'acn.dmx.seq_number',
    'acn.dmx.option_s',
    'acn.dmx.data',
  ]);
  expect(sacn.map((row) => row.slice(0, 6))).toEqual(
    sacn.map((_, at) => ['', 'Cuelane', '120', '258', '513', `${at}`]),
  );
  expect(sacn.slice(-4).map((row) => /1|True/.test(row[6]))).toEqual([false, true, true, true]);
  expect(sacn.at(-1)[7]).toContain('001-020: 40 .. FF 80  1 ..');
}

receiving(
  'oscdump and tshark decode what the editor sends, and OSC works it',
  async ({ editor, rig }) => {
    const remote = { enabled: true, port: rig.remote, everyInterface: false };
    fs.mkdirSync(editor.userData);
    fs.writeFileSync(path.join(editor.userData, 'network.json'), JSON.stringify({ remote }));
    const page = await editor.launch(rig.file);
    const timeline = new TimelinePage(page);
    await expect(page.getByRole('list', { name: 'Sequences' })).toContainText('Encore');
    await page.keyboard.press('Space');
    await expect.poll(rig.desk.messages).toEqual(OSC_OF_SHOW);

    const processes = await editor.app.evaluate(({ app }) => app.getAppMetrics());
    const { pid } = processes.find(({ name }) => name === 'Cuelane Playback');
    const hasLoadedMidi = fs.readFileSync(`/proc/${pid}/maps`, 'utf8').includes('@julusian/midi');
    expect(hasLoadedMidi, 'playback has found the native MIDI module').toBe(true);

    await sendUdp(rig.remote, Buffer.from('not OSC'));
    await rig.command('sequence', 'Encore');
    await rig.command('seek', 42);
    await expect(timeline.playhead).toHaveText('00:42.000');
    await rig.command('play');
    await expect(timeline.statusBar).toContainText(/Playing\s*0 tracks/);

    await editor.app.evaluate(({ app }) => void setImmediate(() => app.quit()));
    await rig.expectDmxToHaveEnded();
  },
);

function play(...words: string[]) {
  const child = spawn(process.execPath, [
    path.join(outputFolder, 'cli/cuelane.cjs'),
    'play',
    ...words,
  ]);
  const printed = { out: '', err: '' };
  child.stdout.on('data', (chunk) => (printed.out += chunk));
  child.stderr.on('data', (chunk) => (printed.err += chunk));
  return { child, printed, closed: once(child, 'close') };
}

receiving(
  'cuelane play sends the same before it exits, and --fast sends nothing',
  async ({ rig }) => {
    await play(rig.file, '--fast').closed;
    const { printed, closed } = play(rig.file);
    expect(await closed).toEqual([0, null]);
    await expect.poll(rig.desk.messages).toEqual(OSC_OF_SHOW);
    await rig.expectDmxToHaveEnded();
    expect(printed.out).toContain('"type":"noteOn","track":"Piano","pitch":60,"velocity":96,');
    expect(printed.out).toContain('"type":"noteOff","track":"Piano","pitch":60,"lateMs"');
    expect(printed.err).toContain('the output “synth” is silent.');
  },
);

receiving(
  'cuelane play --remote stays for commands, and refuses a port in use',
  async ({ rig }) => {
    const { child, printed, closed } = play(rig.file, '--remote', String(rig.remote));
    try {
      await expect.poll(() => printed.out).toContain('finish');
      await rig.command('play');
      await expect.poll(rig.desk.messages).toEqual([...OSC_OF_SHOW, ...OSC_OF_SHOW]);

      const second = play(rig.file, '--remote', String(rig.remote));
      expect(await second.closed).toEqual([1, null]);
      expect(second.printed.err).toContain('another program is using it');
    } finally {
      child.kill('SIGINT');
    }
    expect(await closed).toEqual([130, null]);
  },
);
