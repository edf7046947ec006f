// A process that notes when each packet arrives, and the number at its end. It first says its port,
// and then answers any message with what has arrived since the last.
const dgram = require('node:dgram');
const raisePriority = require('./raisePriority.cjs');

raisePriority();

const arrivals = [];
const socket = dgram.createSocket({ type: 'udp4', recvBufferSize: 2 ** 22 }, (packet) => {
  const micros = Number(process.hrtime.bigint()) / 1000;
  arrivals.push({ micros, cue: packet.readInt32BE(packet.length - 4) });
});
socket.bind(0, '127.0.0.1', () => process.send(socket.address().port));
process.on('message', () => process.send(arrivals.splice(0)));
process.on('disconnect', () => socket.close());
