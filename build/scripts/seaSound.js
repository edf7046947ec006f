// node build/scripts/seaSound.js
//
// Makes the example's sea with ffmpeg: seeded noise, swelling like waves that break and draw back.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { projectRoot } from '../paths.js';

const swell = 'pow(sin(PI*t/9.2),2)*(0.85+0.15*sin(1.7*t))';
const graph = [
  `anoisesrc=d=46:r=32000:c=brown:seed=1,highpass=50,aeval='val(0)*(0.25+0.8*${swell})'[surge]`,
  `anoisesrc=d=46:r=32000:c=pink:seed=2,lowpass=4000,aeval='val(0)*0.4*pow(${swell},2)',adelay=600[foam]`,
  '[surge][foam]amix=duration=first:normalize=0',
].join(';');
const encoding = ['-c:a', 'libvorbis', '-q:a', '1', '-fflags', '+bitexact'];
const file = path.join(projectRoot, 'docs/examples/media/sea.ogg');

execFileSync('ffmpeg', ['-v', 'error', '-y', '-filter_complex', graph, ...encoding, file]);
