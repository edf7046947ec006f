import { codeOf, fileRefusal } from '../files/fileRefusal';

/** Resolves once standard output has taken the text: to false if its reader has gone. */
export function print(text: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (!error) resolve(true);
      else if (['EPIPE', 'ECONNRESET'].includes(codeOf(error) ?? '')) resolve(false);
      else reject(fileRefusal('Standard output', 'written', error));
    });
  });
}

/** `message` starts with the file that it is about. */
export function printWarning(message: string): void {
  console.error(`warning: ${message}`);
}
