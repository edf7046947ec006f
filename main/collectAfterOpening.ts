import v8 from 'node:v8';
import vm from 'node:vm';

/** The length of an encoded project whose leftovers are worth a pause to collect. */
const LARGE = 20_000_000;

/**
 * Opening a large project leaves several times its size in garbage. Collecting that as soon as the
 * present task ends gives the memory back, and keeps the pause out of the show.
 */
export function collectAfterOpening(encodedLength: number): void {
  if (encodedLength < LARGE) return;
  setTimeout(() => {
    v8.setFlagsFromString('--expose-gc');
    (vm.runInNewContext('gc') as () => void)();
  });
}
