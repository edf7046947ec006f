import dgram from 'node:dgram';
import { LOOPBACK } from '../../shared/model/output';
import type { ListenUdp } from '../../shared/outputs/remote/RemoteControl';

export const listenUdp: ListenUdp = ({ port, everyInterface }, listener) => {
  const socket = dgram.createSocket('udp4', (packet) => listener.onPacket(packet));
  socket.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === 'EADDRINUSE' ? 'another program is using it' : message;
    listener.onProblem(`Remote control cannot listen on port ${port}: ${cause}.`);
  });
  socket.bind(port, everyInterface ? undefined : LOOPBACK);
  return () => void socket.close();
};
