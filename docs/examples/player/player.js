// In a project of your own, import from 'cuelane'.
import { SequencePlayer } from '../../../dist/library/index.js';

const [sky, caption, play, position, time, cues] = [
  'sky',
  'caption',
  'play',
  'position',
  'time',
  'cues',
].map((id) => document.getElementById(id));

const response = await fetch('daybreak.json');
const player = new SequencePlayer(await response.text());

/** Each curve becomes a CSS variable: `sun:height` is `--sun-height`. */
function draw(values, seconds) {
  for (const [name, value] of Object.entries(values)) {
    sky.style.setProperty(`--${name.replace(':', '-')}`, value);
  }
  position.value = seconds;
  time.value = `${seconds.toFixed(1)} s`;
}

function list({ label }) {
  cues.append(Object.assign(document.createElement('li'), { textContent: label }));
}

player.on('values', (frame) => draw(frame.values, frame.position));
player.on('begin', ({ label }) => (caption.textContent = label));
player.on('end', () => (caption.textContent = ''));
player.on('cue', list);
player.on('endEvent', list);
player.on('status', (status) => (play.textContent = status === 'playing' ? 'Pause' : 'Play'));

play.addEventListener('click', () => {
  if (player.getStatus() === 'playing') return player.pause();
  if (player.getStatus() === 'ended') cues.replaceChildren();
  player.play();
});
position.addEventListener('input', () => {
  cues.replaceChildren();
  player.seek(position.valueAsNumber);
});

position.max = player.getDuration();
draw(player.sample(0), 0);
