/** The high half of a channel message's first byte. The low half is the channel, from 0. */
export const STATUS = {
  noteOff: 0x80,
  noteOn: 0x90,
  keyPressure: 0xa0,
  control: 0xb0,
  program: 0xc0,
  channelPressure: 0xd0,
  pitchBend: 0xe0,
  sysex: 0xf0,
  escape: 0xf7,
  meta: 0xff,
} as const;

export const META = {
  sequenceNumber: 0x00,
  text: 0x01,
  trackName: 0x03,
  instrumentName: 0x04,
  lyric: 0x05,
  marker: 0x06,
  cuePoint: 0x07,
  lastText: 0x0f,
  channelPrefix: 0x20,
  port: 0x21,
  endOfTrack: 0x2f,
  tempo: 0x51,
  smpteOffset: 0x54,
  timeSignature: 0x58,
  keySignature: 0x59,
} as const;

/** The track that each kind of text goes to, and comes from. */
export const CUE_TRACKS: ReadonlyMap<number, string> = new Map([
  [META.marker, 'Markers'],
  [META.cuePoint, 'Cue points'],
  [META.lyric, 'Lyrics'],
]);

/** The number that stands for no pitch bend. */
export const BEND_CENTRE = 8192;
