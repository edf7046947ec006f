// A utility process that plays evenly spaced cues as other programs do. It answers a message with
// how far from its time each cue fired, in microseconds.
const dgram = require('node:dgram');
const { gsap } = require('gsap');
const raisePriority = require('./raisePriority.cjs');

const now = () => Number(process.hrtime.bigint()) / 1e6;

function oscPacket(cue) {
  const packet = Buffer.from('/cue\0\0\0\0,i\0\0\0\0\0\0');
  packet.writeInt32BE(cue, packet.length - 4);
  return packet;
}

const PLAYERS = {
  /** Each timer is set from the start, and not from the last one. */
  setTimeout(times, fire) {
    const start = now();
    const wait = (cue) =>
      setTimeout(
        () => {
          fire(cue, start);
          if (cue + 1 < times.length) wait(cue + 1);
        },
        Math.round(start + times[cue] - now()),
      );
    wait(0);
  },

  GSAP(times, fire) {
    let start = 0;
    const timeline = gsap.timeline({ paused: true });
    times.forEach((time, cue) => timeline.call(() => fire(cue, start), [], time / 1000));
    gsap.ticker.lagSmoothing(0);
    // GSAP counts whole milliseconds, so it starts just as one does.
    for (const last = Date.now(); Date.now() === last;);
    start = now();
    gsap.ticker.tick();
    timeline.play();
  },
};

raisePriority();

process.parentPort.once('message', ({ data: { peer, times, port } }) => {
  const socket = dgram.createSocket('udp4');
  const errors = [];
  const fire = (cue, start) => {
    errors.push(Math.abs(now() - start - times[cue]) * 1000);
    if (port) socket.send(oscPacket(cue));
    if (errors.length === times.length) setTimeout(() => process.parentPort.postMessage(errors));
  };
  if (port) socket.connect(port, '127.0.0.1', () => PLAYERS[peer](times, fire));
  else PLAYERS[peer](times, fire);
});
